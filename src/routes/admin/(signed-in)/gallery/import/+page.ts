import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ url }) => {
  const participantId = url.searchParams.get('participantId');
  const configurationIds = url.searchParams.getAll('configurationId');
  const [own, shared, participants] = await Promise.all([
    api.configurations.list.query({}),
    api.configurations.listPublic.query(),
    api.participants.list.query(),
  ]);
  const participant = participants.find(({ id }) => id === participantId) ?? null;
  return { own, shared, participants, participant, configurationIds };
};
