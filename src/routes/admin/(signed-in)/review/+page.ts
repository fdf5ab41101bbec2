import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => {
  const [queue, configurations, sets] = await Promise.all([
    api.submissions.queue.query(),
    api.configurations.listPublic.query(),
    api.imageSets.list.query(),
  ]);
  return { queue, configurations, sets: sets.filter(({ isPublic }) => isPublic) };
};
