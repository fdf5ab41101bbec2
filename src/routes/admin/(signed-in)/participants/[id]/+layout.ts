import { api } from '$lib/admin/api';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = async ({ params }) => ({
  participant: await api.participants.get.query({ participantId: params.id }),
});
