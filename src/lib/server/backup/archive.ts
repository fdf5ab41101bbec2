import { InputError, isInputError } from '$lib/core/input-error';
import { createHash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import yazl from 'yazl';
import { z } from 'zod';

// yazl and yauzl, because they stream: a backup can be larger than memory, which JSZip needs it in.

const FORMAT = 1;
const MANIFEST = 'psypad-backup.json';

/** A file's name in a backup is its place in the data folder, and only these places are allowed. */
const place = z.string().regex(/^(psypad\.db|(packs|https)\/\w[\w.-]*)$/);
const manifest = z.object({ format: z.number(), sha256: z.record(place, z.string()) });

async function sha256Of(path: string): Promise<string> {
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex');
}

/** Writes a zip of the files, which are given by their names in it, with a checksum for each. */
export async function writeArchive(path: string, files: Map<string, string>): Promise<void> {
  const sha256: Record<string, string> = {};
  for (const [name, source] of files) sha256[name] = await sha256Of(source);

  const zip = new yazl.ZipFile();
  const failure = new Promise<never>((_, reject) => zip.on('error', reject));
  zip.addBuffer(Buffer.from(JSON.stringify({ format: FORMAT, sha256 }, null, 2)), MANIFEST);
  for (const [name, source] of files)
    zip.addFile(source, name, { compress: !name.endsWith('.pack') });
  zip.end();
  const output = createWriteStream(path, { mode: 0o600, flush: true });
  await Promise.race([pipeline(zip.outputStream, output), failure]);
}

export interface Archive {
  /** Unpacks every file into a folder, checking each against its checksum. */
  extractTo(folder: string): Promise<void>;
  close(): void;
}

/** The system's errors, such as a full disk, say nothing about the archive, and pass through. */
async function orDamaged<T>(problem: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw isInputError(error) || 'syscall' in (error as Error) ? error : new InputError(problem);
  }
}

async function readArchive(zip: yauzl.ZipFile): Promise<Archive> {
  const entries = new Map<string, yauzl.Entry>();
  await new Promise((resolve, reject) => {
    zip.on('entry', (entry: yauzl.Entry) => {
      entries.set(entry.fileName, entry);
      zip.readEntry();
    });
    zip.on('end', resolve).on('error', reject).readEntry();
  });
  const read = (name: string): Promise<NodeJS.ReadableStream> => {
    const entry = entries.get(name);
    if (!entry) throw new Error(`No ${name}`);
    return new Promise((resolve, reject) =>
      zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream))),
    );
  };

  const contents = await json(await read(MANIFEST));
  if (manifest.pick({ format: true }).parse(contents).format > FORMAT) {
    throw new InputError('This backup is from a newer PsyPad. Restore it with that version.');
  }
  const { sha256 } = manifest.parse(contents);

  async function extract(name: string, path: string): Promise<void> {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await pipeline(await read(name), createWriteStream(path, { mode: 0o600, flush: true }));
    if ((await sha256Of(path)) !== sha256[name]) throw new Error('Wrong checksum');
  }

  return {
    async extractTo(folder) {
      for (const name of Object.keys(sha256)) {
        await orDamaged(`This backup is damaged, in ${name}.`, () =>
          extract(name, join(folder, name)),
        );
      }
    },
    close: () => zip.close(),
  };
}

export function openArchive(path: string): Promise<Archive> {
  return orDamaged('This is not a PsyPad backup, or it is damaged or cut short.', async () => {
    const open = promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open);
    const zip = await open(path, { lazyEntries: true, autoClose: false });
    return readArchive(zip).catch((error) => {
      zip.close();
      throw error;
    });
  });
}
