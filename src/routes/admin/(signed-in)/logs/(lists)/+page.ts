import { loadLogs } from '$lib/admin/logs/load-logs';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ url }) => ({ list: await loadLogs(url, {}) });
