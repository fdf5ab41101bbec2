import { sum } from '$lib/core/lists';
import { createInflate, type Inflate } from 'node:zlib';
import { notWhole, type Png, type PngHeader } from './png';

const LAST_FILTER = 4;
/** Holds a full-screen image. The system gives a buffer memory only as far as it is written. */
const OUTPUT_BYTES = 2 ** 24;
/** Each pass of an interlaced image: its first column and row, and their spacing. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
] as const;
const ONE_PASS = [[0, 0, 1, 1]] as const;

/** The length of each stored row, with the byte at its start that names its filter. */
function rowLengths({ width, height, bitsPerPixel, interlaced }: PngHeader): number[] {
  return (interlaced ? ADAM7 : ONE_PASS).flatMap(([x, y, across, down]) => {
    const columns = Math.ceil((width - x) / across);
    const rows = columns > 0 ? Math.max(0, Math.ceil((height - y) / down)) : 0;
    return new Array<number>(rows).fill(1 + Math.ceil((columns * bitsPerPixel) / 8));
  });
}

const spareBuffers: Buffer[] = [];

/**
 * A movie's frames unpack to gigabytes, and fresh memory for them costs more than the unpacking.
 * zlib has no option to reuse a buffer, so its field is set; without that field it is only slower.
 */
function inflateIntoSpareBuffer(): Inflate {
  const inflate = createInflate();
  if (!('_outBuffer' in inflate && '_chunkSize' in inflate)) return inflate;
  const buffer = spareBuffers.pop() ?? Buffer.allocUnsafeSlow(OUTPUT_BYTES);
  Object.assign(inflate, { _outBuffer: buffer, _chunkSize: buffer.length });
  return inflate.once('end', () => spareBuffers.push(buffer));
}

/**
 * Unpacks a PNG's pixels, to be sure that they are all there. A browser shows what it can of a
 * damaged image and says nothing, so this is the only chance to notice.
 */
export function checkPixels(png: Png): Promise<void> {
  const rows = rowLengths(png);
  const expected = sum(rows);
  const inflate = inflateIntoSpareBuffer();
  let [seen, row, rowStart] = [0, 0, 0];

  return new Promise((resolve, reject) => {
    const fail = (how: string): void => {
      inflate.destroy();
      reject(notWhole(`its pixel data is ${how}`));
    };
    inflate.on('data', (chunk: Buffer) => {
      if (seen + chunk.length > expected) return fail('longer than its size allows');
      for (; rowStart < seen + chunk.length; rowStart += rows[row++] ?? 1) {
        if ((chunk[rowStart - seen] ?? 0) > LAST_FILTER) return fail('damaged');
      }
      seen += chunk.length;
    });
    inflate.on('error', () => fail('damaged or cut short'));
    inflate.on('end', () => (seen === expected ? resolve() : fail('cut short')));
    inflate.end(png.pixelData.length === 1 ? png.pixelData[0] : Buffer.concat(png.pixelData));
  });
}
