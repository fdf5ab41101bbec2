import { mutationsOf, unlessRefused } from '$tests/support/mutations';
import { chunksOf, makePng, pngHeader, pngOf, type Chunk } from '$tests/support/png';
import fc from 'fast-check';
import { deflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { readPng } from './png';
import { checkPixels } from './png-pixels';

const END: Chunk = ['IEND', Buffer.alloc(0)];
const HEADER = pngHeader({ width: 4, height: 4 });
const blank = (bytes: number): Chunk => ['IDAT', deflateSync(Buffer.alloc(bytes))];
const PIXELS = blank(4 * 5);
const GOOD = makePng((x, y) => [x * 30, y * 30, 7], 8);

async function check(file: Buffer) {
  const png = readPng(file);
  await checkPixels(png);
  return png;
}

test('only the chunks that hold pixel values are kept, and those are untouched', async () => {
  const palette: Chunk[] = [
    pngHeader({ colourType: 3 }),
    ['PLTE', Buffer.of(1, 2, 3)],
    ['tRNS', Buffer.of(9)],
  ];
  const others = 'gAMA cHRM iCCP sRGB cICP mDCV eXIf acTL fcTL fdAT tIME'.split(' ');
  const filler = others.map((type): Chunk => [type, Buffer.alloc(4)]);
  const file = Buffer.concat([
    pngOf([...palette, ...filler, PIXELS, ...filler, END]),
    Buffer.from('\n'),
  ]);
  expect((await check(file)).bytes).toEqual(pngOf([...palette, PIXELS, END]));
});

const KINDS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };

test.each(Object.entries(KINDS))(
  'colour type %s is accepted at every depth',
  async (type, depths) => {
    const colourType = Number(type);
    const channels = [1, 0, 3, 1, 2, 0, 4][colourType]!;
    const palette: Chunk[] = colourType === 3 ? [['PLTE', Buffer.alloc(3)]] : [];
    // The widths of the rows of a 5 × 3 image, plain and then interlaced.
    const layouts = [
      [5, 5, 5],
      [1, 1, 1, 3, 2, 2, 5],
    ];
    for (const bitDepth of depths) {
      for (const [interlace, widths] of layouts.entries()) {
        const bytes = widths.reduce(
          (n, width) => n + 1 + Math.ceil((width * channels * bitDepth) / 8),
          0,
        );
        const header = pngHeader({ width: 5, height: 3, bitDepth, colourType, interlace });
        const file = pngOf([header, ...palette, blank(bytes), END]);
        expect(PNG.sync.read(file).width).toBe(5);
        expect(await check(file)).toMatchObject({ width: 5, height: 3, bitDepth });
      }
    }
  },
);

test('pixel data may be split over many chunks', async () => {
  const pieces = [...PIXELS[1]].map((byte): Chunk => ['IDAT', Buffer.of(byte)]);
  expect((await check(pngOf([HEADER, ...pieces, END]))).width).toBe(4);
});

test.each([100, 2100])('an image of 8,192 × %i is checked to its last row', async (height) => {
  const header = pngHeader({ width: 8192, height });
  const rows = Buffer.alloc(8193 * height);
  const file = () => pngOf([header, ['IDAT', deflateSync(rows, { level: 1 })], END]);
  expect((await check(file())).width).toBe(8192);
  const half = deflateSync(rows, { level: 1 }).subarray(0, 2000);
  await expect(check(pngOf([header, ['IDAT', half], END]))).rejects.toThrow('damaged or cut short');
  rows[8193 * (height - 1)] = 5;
  await expect(check(file())).rejects.toThrow('pixel data is damaged');
});

const wrongSum = Buffer.concat([PIXELS[1].subarray(0, -1), Buffer.of(0x55)]);

test.each<[string, Buffer, string]>([
  ['an empty file', Buffer.alloc(0), 'it is empty'],
  ['a GIF', Buffer.from('GIF89a......'), 'is a GIF, not a PNG'],
  ['a changed byte', Buffer.from(GOOD).fill(0xee, 50, 51), 'checksum'],
  ['no pixels', pngOf([HEADER, END]), 'missing'],
  ['no palette', pngOf([pngHeader({ colourType: 3 }), PIXELS, END]), 'missing'],
  ['no width', pngOf([pngHeader({ width: 0 }), PIXELS, END]), 'header is damaged'],
  ['too few rows', pngOf([HEADER, blank(3 * 5), END]), 'pixel data is cut short'],
  ['too many rows', pngOf([HEADER, blank(5 * 5), END]), 'longer than its size'],
  [
    'half its data',
    pngOf([HEADER, ['IDAT', PIXELS[1].subarray(0, 6)], END]),
    'damaged or cut short',
  ],
  ['a wrong sum of pixels', pngOf([HEADER, ['IDAT', wrongSum], END]), 'damaged or cut short'],
  ['too wide', pngOf([pngHeader({ width: 8193 }), PIXELS, END]), 'limit of 8,192 pixels'],
  ['too high', pngOf([pngHeader({ height: 2 ** 32 - 1 }), PIXELS, END]), 'limit of 8,192 pixels'],
])('%s is refused', async (_, file, message) => {
  await expect(check(file)).rejects.toThrow(message);
});

test('a flood of chunks is refused before it fills the memory', async () => {
  const empty = pngOf([['IDAT', Buffer.alloc(0)]]).subarray(8);
  const file = Buffer.concat([pngOf([HEADER]), Buffer.alloc(12 * 200_001, empty)]);
  await expect(check(file)).rejects.toThrow('limit of 200,000 chunks');
});

test('a PNG cut short at any byte is refused', async () => {
  for (let end = 8; end < GOOD.length; end++) {
    await expect(check(GOOD.subarray(0, end))).rejects.toThrow('cut short');
  }
});

test.each([0, 1])(
  'with chunk %i mutated, a PNG is refused or another decoder reads it',
  async (n) => {
    const chunks = chunksOf(GOOD);
    const [type, data] = chunks[n]!;
    const property = fc.asyncProperty(mutationsOf(data), async (mutated) => {
      // With its checksum put right, so that the checks behind that one are reached.
      const png = await unlessRefused(() => check(pngOf(chunks.with(n, [type, mutated]))));
      if (png)
        expect(PNG.sync.read(png.bytes)).toMatchObject({ width: png.width, height: png.height });
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  },
);
