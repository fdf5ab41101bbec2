import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => ({ participants: await api.participants.list.query() });
