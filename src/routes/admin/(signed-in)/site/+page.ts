import { api } from '$lib/admin/api';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => {
  const [settings, accounts] = await Promise.all([
    api.site.settings.query(),
    api.site.accounts.query(),
  ]);
  return { settings, accounts };
};
