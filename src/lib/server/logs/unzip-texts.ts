import { decodeText } from '$lib/core/decode-text';
import { isClutter } from '$lib/core/image-set/layout';
import { InputError, isInputError } from '$lib/core/input-error';
import { LIMITS } from '$lib/core/limits';
import { counted, formatBytes } from '$lib/core/words';
import JSZip from 'jszip';

/** For one file, and for all that a zip unpacks to. It is held in memory while it is checked. */
export const MOST_IMPORT_BYTES = 200_000_000;

export interface TextFile {
  name: string;
  text: string;
}

export function isZip(bytes: Uint8Array): boolean {
  const [p, k, third = 0xff] = bytes;
  return p === 0x50 && k === 0x4b && third < 8;
}

/** Counts the bytes as they come, because a zip can lie about its sizes. */
function unpack(entry: JSZip.JSZipObject, mostBytes: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const stream = entry.nodeStream();
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(chunks)));
    stream.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= mostBytes) return void chunks.push(chunk);
      stream.pause();
      const limit = formatBytes(MOST_IMPORT_BYTES);
      reject(new InputError(`The zip unpacks to over the limit of ${limit}. Import it in parts.`));
    });
  });
}

async function readZip(bytes: Uint8Array): Promise<TextFile[]> {
  const entries = Object.values((await JSZip.loadAsync(bytes)).files).filter(({ dir }) => !dir);
  if (entries.length > LIMITS.files) {
    throw new InputError(`The zip is over the limit of ${counted(LIMITS.files, 'file')}.`);
  }
  const files: TextFile[] = [];
  let room = MOST_IMPORT_BYTES;
  for (const entry of entries) {
    const content = await unpack(entry, room);
    room -= content.length;
    if (!isClutter(entry.name.replaceAll('\\', '/')))
      files.push({ name: entry.name, text: decodeText(content) });
  }
  // JSZip checks by unpacking everything, which is safe only now that the sizes are known.
  await JSZip.loadAsync(bytes, { checkCRC32: true });
  return files;
}

/** The files of a zip as text, without those that Finder and Explorer add. */
export async function unzipTexts(bytes: Uint8Array): Promise<TextFile[]> {
  try {
    return await readZip(bytes);
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(
      /encrypted/i.test(String(error))
        ? 'The zip is encrypted. Make it again without a password.'
        : 'The zip is damaged or cut short. Make it again, or import the files themselves.',
    );
  }
}
