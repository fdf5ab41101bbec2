import { api } from '$lib/admin/api';
import { redirect } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params }) => {
  const configuration = await api.configurations.get.query({ configurationId: params.id });
  if (configuration.isPublic) redirect(307, '/admin/gallery/public');
  const { participantId } = configuration;
  const [imageSet, imageSets, participant] = await Promise.all([
    api.imageSets.get.query({ imageSetId: configuration.imageSet.id }),
    api.imageSets.list.query(),
    participantId ? api.participants.get.query({ participantId }) : null,
  ]);
  return { configuration, imageSet, imageSets, participant };
};
