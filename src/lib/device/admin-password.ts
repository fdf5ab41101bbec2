import { scryptAsync } from '@noble/hashes/scrypt.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { randomId } from './random-id';
import { readSetting, writeSetting } from './store/settings';

/** Slow and salted, because an iPad goes home with people and researchers reuse passwords. */
async function hashOf(password: string, salt: string): Promise<string> {
  return bytesToHex(
    await scryptAsync(password.normalize('NFKC'), salt, { N: 2 ** 14, r: 8, p: 1 }),
  );
}

export async function hasAdminPassword(): Promise<boolean> {
  return (await readSetting('adminPassword')) !== null;
}

/** Null removes the password. */
export async function setAdminPassword(password: string | null): Promise<void> {
  if (password === null) return writeSetting('adminPassword', null);
  const salt = randomId();
  await writeSetting('adminPassword', { salt, hash: await hashOf(password, salt) });
}

export async function isAdminPassword(password: string): Promise<boolean> {
  const stored = await readSetting('adminPassword');
  return stored === null || stored.hash === (await hashOf(password, stored.salt));
}
