import { loadThresholds } from '$lib/admin/logs/threshold-records';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ url, params }) => ({
  thresholds: await loadThresholds(url, { participantId: params.id }),
});
