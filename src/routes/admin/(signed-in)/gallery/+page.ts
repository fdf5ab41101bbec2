import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => ({
  configurations: await api.configurations.list.query({}),
});
