import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params: { imageSetId } }) => {
  const [set, users] = await Promise.all([
    api.imageSets.get.query({ imageSetId }),
    api.imageSets.usedBy.query({ imageSetId }),
  ]);
  return { set, users };
};
