import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params }) => ({ log: await api.logs.get.query(params) });
