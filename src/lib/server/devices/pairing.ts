import { TRPCError } from '@trpc/server';
import { randomInt } from 'node:crypto';
import type { Access } from '../access';
import { issueToken, LIFETIME_MINUTES, redeemToken } from '../accounts/one-time-tokens';
import { guess } from '../accounts/rate-limits';
import type { Context } from '../context';

// No vowels, so that no code is a word, and nothing that looks like something else.
const ALPHABET = 'BCDFGHJKMNPQRTVWXY346789';
const LENGTH = 8;

export async function createPairingCode({
  db,
  account,
}: Access): Promise<{ code: string; expiresAt: Date }> {
  const token = Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
  const expiresAt = await issueToken(db, { token, purpose: 'pairing', accountId: account.id });
  return { code: `${token.slice(0, LENGTH / 2)}-${token.slice(LENGTH / 2)}`, expiresAt };
}

/** Uses a code up, however it was typed, and gives its account's id. */
export async function redeemPairingCode(
  { services, address }: Context,
  code: string,
): Promise<string> {
  const token = code.toUpperCase().replace(/[^A-Z\d]/g, '');
  const accountId = await guess(services.rateLimits, [['wrongCodesAtAddress', address]], () =>
    redeemToken(services.unscopedDb, 'pairing', token),
  );
  if (accountId) return accountId;
  const message =
    `That pairing code is wrong, used, or over ${LIFETIME_MINUTES.pairing} minutes old. ` +
    "Get a new one from the iPads page of the researcher's site.";
  throw new TRPCError({ code: 'FORBIDDEN', message });
}
