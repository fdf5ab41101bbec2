import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => ({ deleted: await api.participants.listDeleted.query() });
