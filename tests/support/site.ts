import { accessFor } from '$lib/server/access';
import type { Caller, SignedInAccount } from '$lib/server/context';
import { openDatabase } from '$lib/server/database/client';
import { appRouter } from '$lib/server/router';
import type { Services } from '$lib/server/services';
import { createCallerFactory } from '$lib/server/trpc';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import { randomUUID } from 'node:crypto';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A site with a real database in a new folder, which goes when the test ends. */
export async function createSite() {
  const dataDir = await mkdtemp(join(tmpdir(), 'psypad-'));
  const file = join(dataDir, 'psypad.db');
  const connection = await new PrismaLibSql({ url: `file:${file}` }).connect();
  await connection.executeScript(
    await readFile('prisma/migrations/0001_initial/migration.sql', 'utf8'),
  );
  await connection.dispose();
  const db = await openDatabase(file);
  const services: Services = { settings: { dataDir, smtpUrl: null }, unscopedDb: db };
  onTestFinished(async () => {
    await db.$disconnect();
    await rm(dataDir, { recursive: true, force: true });
  });

  const apiFor = (caller: Caller) => createCallerFactory(appRouter)({ services, caller });

  /** A new account: its procedures as `api`, and its `Access`. */
  async function researcher({ isAdmin = false } = {}) {
    const email = `${randomUUID()}@example.org`;
    const { id } = await db.account.create({ data: { email, passwordHash: '', isAdmin } });
    const account = { id, email, isAdmin };
    return { api: apiFor({ kind: 'researcher', account }), ...accessFor(services, account) };
  }

  /** The procedures of an iPad that is connected to an account. */
  async function device(account: SignedInAccount) {
    const data = { accountId: account.id, name: 'iPad', tokenHash: randomUUID() };
    const { id } = await db.device.create({ data });
    return apiFor({ kind: 'device', account, deviceId: id });
  }

  return { services, researcher, device, stranger: apiFor({ kind: 'stranger' }) };
}
