import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => ({
  sets: (await api.imageSets.list.query()).filter(({ isPublic }) => isPublic),
});
