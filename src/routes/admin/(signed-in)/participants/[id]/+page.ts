import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params }) => ({
  configurations: await api.configurations.list.query({ participantId: params.id }),
});
