/** The one page of the iPad's app. A version's cache is whole once it holds this. */
export const APP_PAGE = '/device';

export const APP_CACHE_PREFIX = 'psypad-app-';

export const FACE_MODEL_CACHE = 'psypad-face-model';

/** The face model is large, and is stored only on iPads whose tests use it. */
export function isFaceModelFile(path: string): boolean {
  return /\.(bin|wasm)$/.test(path);
}
