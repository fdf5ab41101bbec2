import { InputError, isInputError } from '$lib/core/input-error';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dataFolder } from '../data-folder';
import { packageRoot } from '../package-root';
import { writeCopy } from './copies';
import { openSqlite, type Sqlite } from './sqlite';

/** The SQL of each migration, in order. A database's version is how many of them it has had. */
export async function readMigrations(): Promise<string[]> {
  const folder = join(packageRoot(), 'prisma', 'migrations');
  const names = (await readdir(folder)).filter((name) => /^\d/.test(name)).sort();
  return Promise.all(names.map((name) => readFile(join(folder, name, 'migration.sql'), 'utf8')));
}

export async function versionOf(db: Sqlite): Promise<number> {
  const [row] = await db.all<{ user_version: number }>('PRAGMA user_version');
  return row?.user_version ?? 0;
}

/** In one transaction, which closing the connection rolls back if any step fails. */
async function apply(db: Sqlite, migrations: string[], version: number): Promise<void> {
  // Before BEGIN, or it is ignored, and rebuilding a table deletes the rows that refer to it.
  await db.exec('PRAGMA foreign_keys = OFF; BEGIN IMMEDIATE');
  for (const sql of migrations) await db.exec(sql);
  const [orphan] = await db.all<{ table: string }>('PRAGMA foreign_key_check');
  if (orphan) throw new Error(`a row of ${orphan.table} would refer to nothing`);
  await db.exec(`PRAGMA user_version = ${version}; COMMIT`);
}

/**
 * Creates a data folder's database or brings it up to date, wholly or not at all, after taking a
 * copy. Call it before Prisma connects.
 */
export async function migrate(dataDir: string, migrations?: string[]): Promise<void> {
  migrations ??= await readMigrations();
  const { database, copies } = dataFolder(dataDir);
  let db: Sqlite | undefined;
  try {
    db = await openSqlite(database);
    const version = await versionOf(db);
    if (version > migrations.length) {
      throw new InputError(
        `${database} is from a newer PsyPad: its version is ${version}, and this PsyPad reads ` +
          `up to ${migrations.length}. Install the newer one. Nothing was changed.`,
      );
    }
    if (version === migrations.length) return;
    if (version > 0) {
      const { all } = db;
      const copy = join(copies, `before-version-${migrations.length}.db`);
      await writeCopy(copy, (file) => all('VACUUM INTO ?', file));
    }
    await apply(db, migrations.slice(version), migrations.length);
  } catch (error) {
    if (isInputError(error)) throw error;
    const { message } = error as Error;
    throw new InputError(`${database} could not be prepared (${message}). Nothing was changed.`);
  } finally {
    await db?.close();
  }
}
