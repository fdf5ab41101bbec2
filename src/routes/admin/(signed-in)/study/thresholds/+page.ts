import { api } from '$lib/admin/api';
import { loadThresholds } from '$lib/admin/logs/threshold-records';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ url }) => {
  const tests = { kind: 'participant', isPractice: false, isComplete: true } as const;
  const names = await api.logs.configurationNames.query(tests);
  const configurationName = url.searchParams.get('configuration') ?? names[0];
  return { names, thresholds: await loadThresholds(url, { configurationName }) };
};
