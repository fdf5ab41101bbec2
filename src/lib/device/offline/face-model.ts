import { FACE_MODEL_URLS } from '../camera/model-files';
import type { Test } from '../store/schema';
import { FACE_MODEL_CACHE } from './caches';

/** Stores the face model if one of these tests uses it, and if this browser can work offline. */
export async function keepFaceModelFor(tests: Test[], signal?: AbortSignal): Promise<void> {
  if (!('caches' in globalThis)) return;
  if (!tests.some(({ options }) => options.attempt_facial_recognition === 1)) return;
  const cache = await caches.open(FACE_MODEL_CACHE);
  for (const url of FACE_MODEL_URLS) {
    if (!(await cache.match(url))) await cache.add(new Request(url, { signal }));
  }
}
