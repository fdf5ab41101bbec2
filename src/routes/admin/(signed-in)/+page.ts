import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => {
  const [imageSets, participants, devices] = await Promise.all([
    api.imageSets.list.query(),
    api.participants.list.query(),
    api.devices.list.query(),
  ]);
  const log = participants.some(({ logCount }) => logCount > 0);
  return {
    done: {
      images: imageSets.some(({ isPublic }) => !isPublic),
      participant: participants.length > 0,
      configuration: participants.some(({ configurationCount }) => configurationCount > 0),
      // The demonstration connects a laptop too, so a connection alone proves no iPad.
      ipad: log && devices.length > 0,
      log,
    },
  };
};
