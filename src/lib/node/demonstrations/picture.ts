import { constants, crc32, deflateSync } from 'node:zlib';
import type { SetFile } from '../pack-file';
import { PNG_SIGNATURE } from '../png';

function chunk(type: string, data: Uint8Array): Buffer {
  const framed = Buffer.alloc(12 + data.length);
  framed.writeUInt32BE(data.length);
  framed.write(type, 4, 'latin1');
  framed.set(data, 8);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
  return framed;
}

/** A square of 8-bit greys. Points are measured from its centre, with y downwards. */
export class Picture {
  /** Laid out as a PNG wants them: each row starts with a byte for its filter, which is 0. */
  private readonly rows: Uint8Array;

  /** `size` is even, so that the picture centres on whole pixels. */
  constructor(
    readonly size: number,
    readonly ground: number,
  ) {
    this.rows = new Uint8Array((size + 1) * size).fill(ground);
    for (let y = 0; y < size; y++) this.rows[y * (size + 1)] = 0;
  }

  /** Gives each pixel in a box a new grey, from where its centre is and the grey that it has. */
  paint(
    [left, top, right, bottom]: readonly [number, number, number, number],
    greyAt: (x: number, y: number, old: number) => number,
  ): this {
    const { rows, size } = this;
    const half = size / 2;
    const [firstColumn, lastColumn] = [Math.max(-half, Math.floor(left)), Math.min(half, right)];
    for (let y = Math.max(-half, Math.floor(top)); y < Math.min(half, bottom); y++) {
      const middle = (y + half) * (size + 1) + 1 + half;
      for (let x = firstColumn; x < lastColumn; x++) {
        rows[middle + x] = Math.round(greyAt(x + 0.5, y + 0.5, rows[middle + x] ?? 0));
      }
    }
    return this;
  }

  rectangle(left: number, top: number, width: number, height: number, grey: number): this {
    return this.paint([left, top, left + width, top + height], () => grey);
  }

  /** With a smoothed edge, so that it can stand between pixels. */
  disc(centreX: number, centreY: number, radius: number, grey: number): this {
    const reach = radius + 1;
    const box = [centreX - reach, centreY - reach, centreX + reach, centreY + reach] as const;
    return this.paint(box, (x, y, old) => {
      const distance = Math.sqrt((x - centreX) ** 2 + (y - centreY) ** 2);
      return old + (grey - old) * Math.min(1, Math.max(0, radius + 0.5 - distance));
    });
  }

  /** With `clearGround`, what is behind shows wherever nothing was drawn. */
  toFile(path: string, { clearGround = false } = {}): SetFile {
    const { size } = this;
    const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0]);
    header.writeUInt32BE(size, 0);
    header.writeUInt32BE(size, 4);
    const bytes = Buffer.concat([
      PNG_SIGNATURE,
      chunk('IHDR', header),
      ...(clearGround ? [chunk('tRNS', Uint8Array.of(0, this.ground))] : []),
      // Run-length coding suits dots on a plain ground, and is several times as fast as the default.
      chunk('IDAT', deflateSync(this.rows, { strategy: constants.Z_RLE })),
      chunk('IEND', new Uint8Array()),
    ]);
    return { path, bytes, width: size, height: size };
  }
}
