import { api } from '$lib/admin/api';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = () => api.accounts.options.query();
