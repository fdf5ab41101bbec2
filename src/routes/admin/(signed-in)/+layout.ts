import { api } from '$lib/admin/api';
import { redirect } from '@sveltejs/kit';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = async ({ url }) => {
  // Reading the address runs this again on every navigation, so an ended session is noticed.
  const wanted = url.pathname + url.search;
  const account = await api.accounts.me.query();
  if (account) return { account };
  const next = wanted === '/admin' ? '' : `?next=${encodeURIComponent(wanted)}`;
  redirect(307, `/admin/sign-in${next}`);
};
