import { PrismaLibSql } from '@prisma/adapter-libsql';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './run.js';

const PRISMA = join(root, 'prisma');

/** Prisma's schema engine in its WebAssembly form, which needs no download. */
async function loadEngine(): Promise<void> {
  const wasm = join(root, 'node_modules/@prisma/schema-engine-wasm/schema_engine_bg.wasm');
  const { instance } = await WebAssembly.instantiate(await readFile(wasm), {
    './schema_engine_bg.js': bindings,
  });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports.__wbindgen_start as () => void)();
}

async function read(suffix: string): Promise<{ path: string; content: string }[]> {
  const paths = (await readdir(PRISMA, { recursive: true })).filter((p) => p.endsWith(suffix));
  return Promise.all(
    paths
      .sort()
      .map(async (path) => ({ path, content: await readFile(join(PRISMA, path), 'utf8') })),
  );
}

/** The SQL that would bring the migrations up to the schema: empty when they agree. */
export async function missingMigrationSql(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'psypad-schema-'));
  try {
    const adapter = new PrismaLibSql({ url: `file:${join(folder, 'migrated.db')}` });
    const connection = await adapter.connect();
    for (const { content } of await read('migration.sql')) await connection.executeScript(content);
    await connection.dispose();

    await loadEngine();
    const files = await read('.prisma');
    const engine = await bindings.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(adapter),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: PRISMA },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : stdout;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
