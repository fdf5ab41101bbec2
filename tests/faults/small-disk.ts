// A data folder that a test can fill, without filling anything else. Both ways need Linux.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFile, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, startServer, type TestServer } from '../support/server';

const DISK_BYTES = 128 * 2 ** 20;
const PRIVATE_MOUNTS = ['--map-root-user', '--mount'];

export interface SmallDisk {
  kind: 'a full tmpfs' | 'a file-size limit';
  server: TestServer;
  fill(): Promise<void>;
  free(): Promise<void>;
  dispose(): Promise<void>;
}

/** A tmpfs in a mount namespace of its own, which outlives the server and ends with this process. */
async function onTmpfs(dataDir: string): Promise<SmallDisk> {
  const script = `mount -t tmpfs -o size=${DISK_BYTES} tmpfs "$0" && echo mounted && read end`;
  const holder = spawn('unshare', [...PRIVATE_MOUNTS, 'sh', '-c', script, dataDir]);
  await once(holder.stdout, 'data');
  const enter = [
    'nsenter',
    `--target=${holder.pid}`,
    '--user',
    '--mount',
    '--preserve-credentials',
  ];
  const server = await startServer({ dataDir, command: [...enter, process.execPath, CLI] });
  const filler = `/proc/${holder.pid}/root${dataDir}/filler`;
  return {
    kind: 'a full tmpfs',
    server,
    fill: () =>
      appendFile(filler, Buffer.alloc(DISK_BYTES)).catch((error) => {
        if (error.code !== 'ENOSPC') throw error;
      }),
    free: () => rm(filler),
    async dispose() {
      await server.dispose();
      holder.stdin.end();
      await once(holder, 'close');
      await rm(dataDir, { recursive: true });
    },
  };
}

/** Where mounting is not allowed, as in most containers: the server may write to no file at all. */
async function withSizeLimit(dataDir: string): Promise<SmallDisk> {
  const server = await startServer({ dataDir });
  const limit = async (bytes: string) =>
    void execFileSync('prlimit', [`--pid=${server.pid}`, `--fsize=${bytes}:`]);
  return {
    kind: 'a file-size limit',
    server,
    fill: () => limit('0'),
    free: () => limit('unlimited'),
    async dispose() {
      await server.dispose();
      await rm(dataDir, { recursive: true });
    },
  };
}

export async function startServerOnSmallDisk(): Promise<SmallDisk> {
  const dataDir = await mkdtemp(join(tmpdir(), 'psypad-disk-'));
  const trial = spawnSync('unshare', [...PRIVATE_MOUNTS, 'mount', '-t', 'tmpfs', 'tmpfs', dataDir]);
  return trial.status === 0 ? onTmpfs(dataDir) : withSizeLimit(dataDir);
}
