import { InputError } from '$lib/core/input-error';
import type { Upload } from './import';

/** The zip that is a request's body. */
export function uploadIn(request: Request): Upload {
  if (!request.body) {
    throw new InputError('No zip arrived. Send it as the body, as Content-Type: application/zip.');
  }
  // Cancelling the body would cut the connection, and with it the reason for a refusal.
  const body = request.body.values({ preventCancel: true });
  const declaredBytes = Number(request.headers.get('content-length'));
  return { body, declaredBytes, signal: request.signal };
}
