import { nativeSpelling } from '$lib/core/image-set/paths';
import { createReadStream } from 'node:fs';
import { Readable, type PassThrough } from 'node:stream';
import yazl from 'yazl';
import { filesInPack } from './pack-file';

/**
 * A zip that imports as the same pack. By yazl, which opens each file only when its turn comes and
 * writes zip64: JSZip can do neither, and a set may have 200,000 files.
 */
export async function packToZip(packPath: string, mtime: Date): Promise<Readable> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as PassThrough;
  let reading: Readable | undefined;
  zip.on('error', (error) => output.destroy(error));
  output.on('close', () => reading?.destroy());

  for (const { path, offset, length } of await filesInPack(packPath)) {
    // A level called `c:low` must not be taken for a drive.
    const name = nativeSpelling(path).replace(/^[a-z]:/i, './$&');
    zip.addReadStreamLazy(name, { compress: false, size: length, mtime }, (give) => {
      const range = { start: offset, end: offset + length - 1 };
      reading = length > 0 ? createReadStream(packPath, range) : Readable.from([]);
      give(
        null,
        reading.on('error', (error) => output.destroy(error)),
      );
    });
  }
  zip.end();
  return output;
}
