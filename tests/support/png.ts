import { PNG } from 'pngjs';
import { crc32, deflateSync } from 'node:zlib';

/** A grey value, or red, green, blue and perhaps alpha. */
export type Colour = number | readonly [number, number, number, number?];

/** A PNG of one colour, or of the colour that a function gives each pixel. */
export function makePng(
  colour: Colour | ((x: number, y: number) => Colour) = 128,
  width = 16,
  height = width,
): Buffer {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const value = typeof colour === 'function' ? colour(x, y) : colour;
      const [r, g, b, a = 255] = typeof value === 'number' ? [value, value, value] : value;
      png.data.set([r, g, b, a], 4 * (y * width + x));
    }
  }
  return PNG.sync.write(png, { filterType: 1 });
}

export type Chunk = [type: string, data: Buffer];

export function chunksOf(png: Uint8Array): Chunk[] {
  const file = Buffer.from(png);
  const chunks: Chunk[] = [];
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    const data = file.subarray(at + 8, at + 8 + file.readUInt32BE(at));
    chunks.push([file.toString('latin1', at + 4, at + 8), data]);
  }
  return chunks;
}

export function pngHeader({
  width = 4,
  height = 4,
  bitDepth = 8,
  colourType = 0,
  interlace = 0,
}): Chunk {
  const data = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, bitDepth, colourType, 0, 0, interlace]);
  data.writeUInt32BE(width, 0);
  data.writeUInt32BE(height, 4);
  return ['IHDR', data];
}

/** A PNG of exactly these chunks, each with a right checksum. */
export function pngOf(chunks: Chunk[]): Buffer {
  const framed = chunks.map(([type, data]) => {
    const chunk = Buffer.concat([
      Buffer.alloc(4),
      Buffer.from(type, 'latin1'),
      data,
      Buffer.alloc(4),
    ]);
    chunk.writeUInt32BE(data.length);
    chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
    return chunk;
  });
  return Buffer.concat([Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), ...framed]);
}

/** A square of one colour, which is quick to make however large it is. */
export function flatPng(colour: [number, number, number], side: number): Buffer {
  return pngOf([
    pngHeader({ width: side, height: side, bitDepth: 1, colourType: 3 }),
    ['PLTE', Buffer.from(colour)],
    ['IDAT', deflateSync(Buffer.alloc(side * (1 + Math.ceil(side / 8))))],
    ['IEND', Buffer.alloc(0)],
  ]);
}

/** A short beep, as 16-bit mono. */
export function makeWav(seconds = 0.05, hertz = 880): Buffer {
  const rate = 8000;
  const samples = Int16Array.from(
    { length: Math.round(rate * seconds) },
    (_, i) => 8000 * Math.sin((2 * Math.PI * hertz * i) / rate),
  );
  const header = Buffer.from('RIFF....WAVEfmt '.padEnd(36, '.') + 'data....');
  header.writeUInt32LE(36 + samples.byteLength, 4);
  [16, 0x10001, rate, 2 * rate, 0x100002].forEach((field, i) =>
    header.writeUInt32LE(field, 16 + 4 * i),
  );
  header.writeUInt32LE(samples.byteLength, 40);
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}
