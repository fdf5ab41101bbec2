import { createHash, randomBytes } from 'node:crypto';

/** A secret of 256 bits that is safe in a link, a header or a cookie. */
export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in a token's place, so that a copy of the database lets nobody in. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
