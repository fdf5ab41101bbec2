import { version } from '$app/environment';
import { APP_CACHE_PREFIX, APP_PAGE } from './caches';

/** The caches that hold a whole version of the app, oldest first. */
async function storedVersions(): Promise<string[]> {
  if (!('caches' in globalThis)) return [];
  const names = (await caches.keys()).filter((name) => name.startsWith(APP_CACHE_PREFIX));
  const pages = names.map((cacheName) => caches.match(APP_PAGE, { cacheName, ignoreVary: true }));
  const found = await Promise.all(pages);
  return names.filter((_, index) => found[index]);
}

/** Whether the app would open with no network. */
export async function worksOffline(): Promise<boolean> {
  const registration = await navigator.serviceWorker?.getRegistration();
  return Boolean(registration?.active) && (await storedVersions()).length > 0;
}

/** Stores the server's version of the app in the background, if it is not here already. */
export async function fetchLatestVersion(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker?.register('/service-worker.js');
    await registration?.update();
  } catch {
    // There is no network, or the certificate is not trusted. The checklist says which.
  }
}

/**
 * The service worker opens the oldest version that is stored, so a new one takes over only here,
 * when the older ones are removed: never during a session, even one that the app was killed in.
 */
export async function switchToLatestVersion(isIdle: () => boolean): Promise<void> {
  const stored = await storedVersions();
  const latest = stored.pop();
  if (stored.length === 0 || !isIdle()) return;
  await Promise.all(stored.map((name) => caches.delete(name)));
  if (latest !== APP_CACHE_PREFIX + version) location.reload();
}
