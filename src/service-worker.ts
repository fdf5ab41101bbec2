/// <reference types="@sveltejs/kit" />
/// <reference no-default-lib="true" />
/// <reference lib="esnext" />
/// <reference lib="webworker" />
import { APP_CACHE_PREFIX, APP_PAGE, isFaceModelFile } from '$lib/device/offline/caches';
import { build, files, version } from '$service-worker';

declare const self: ServiceWorkerGlobalScope;

// Its scope is the whole site, because workers' scripts lie outside /device. Yet it answers only for
// the iPad's page, its icons and files named by their content, so /admin is never stale.

/** All or nothing, and with their headers, so that the page stays isolated and keeps its CSP. */
async function storeApp(): Promise<void> {
  const name = APP_CACHE_PREFIX + version;
  const unhashed = [APP_PAGE, ...files].map((path) => new Request(path, { cache: 'reload' }));
  const hashed = build.filter((path) => !isFaceModelFile(path));
  const cache = await caches.open(name);
  await cache.addAll([...unhashed, ...hashed]);
}

/** Caches are searched oldest first. See `switchToLatestVersion` for how a new one takes over. */
async function storedOrFetched(path: string, request: Request): Promise<Response> {
  const stored = await caches.match(path, { ignoreVary: true }).catch(() => undefined);
  return stored ?? fetch(request);
}

self.addEventListener('install', (event) => {
  event.waitUntil(storeApp().then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const ours =
    pathname === APP_PAGE || pathname.startsWith('/_app/immutable/') || files.includes(pathname);
  if (ours && origin === self.location.origin && event.request.method === 'GET') {
    event.respondWith(storedOrFetched(pathname, event.request));
  }
});
