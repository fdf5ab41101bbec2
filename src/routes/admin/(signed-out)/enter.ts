import { goto } from '$app/navigation';
import { page } from '$app/state';

/** Goes to the page that sent the researcher here, so long as it is one of ours. */
export function enter(): Promise<void> {
  const next = page.url.searchParams.get('next') ?? '';
  const ours = /^\/(admin|device)([/?]|$)/.test(next);
  return goto(ours ? next : '/admin', { replaceState: true, invalidateAll: true });
}
