// The pixel check, which Chromium and WebKit share.
import JSZip from 'jszip';
import { readFileSync } from 'node:fs';
import type { PNG } from 'pngjs';
import { pixelAt, type Rgb } from './player';
import { makePng, type Colour } from './png';
import type { Files } from './zip';

export const BACKGROUND: Rgb = [40, 90, 170];

export interface Picture {
  width: number;
  height: number;
  colour(x: number, y: number): Colour;
}

export const pngFor = ({ colour, width, height }: Picture): Buffer =>
  makePng(colour, width, height);

/** No pixel is like its neighbours, so that a shift or a blur of any size shows. */
export function speckled(width: number, height: number): Picture {
  const colour = (x: number, y: number): Rgb => [
    (x * 67 + y * 29) % 256,
    (x * 131) % 256,
    (y * 197 + x) % 256,
  ];
  return { width, height, colour };
}

/** Every alpha, over every value. */
const TRANSLUCENT: Picture = {
  width: 256,
  height: 256,
  colour: (x, y) => [x, 255 - x, (7 * x) % 256, y],
};

/** The images of png-kinds.zip, odd sizes and transparency, each with what it must show. */
export async function pixelCheckSet(): Promise<{ files: Files; pictures: Map<string, Picture> }> {
  const files: Files = {};
  const pictures = new Map<string, Picture>();
  const zip = await JSZip.loadAsync(readFileSync('tests/fixtures/image-sets/png-kinds.zip'));
  for (const entry of zip.file(/\.png$/)) {
    const png = await entry.async('nodebuffer');
    files[entry.name] = png;
    pictures.set(entry.name, {
      width: png.readUInt32BE(16),
      height: png.readUInt32BE(20),
      colour: (x) => x,
    });
  }
  const more = {
    odd: speckled(101, 77),
    even: speckled(302, 258),
    dot: speckled(1, 1),
    translucent: TRANSLUCENT,
  };
  for (const [name, picture] of Object.entries(more)) {
    files[`1/1_${name}.png`] = pngFor(picture);
    pictures.set(`1/1_${name}.png`, picture);
  }
  return { files, pictures };
}

export function pixelCheckOptions(pictures: Map<string, Picture>) {
  return { questions_per_folder: `1:${pictures.size}`, background_colour: '#285aaa' };
}

/** The most that a screenshot differs from these layers, centred, in and just around the last. */
export function largestError(shot: PNG, layers: Picture[], around = layers.at(-1)!): number {
  const corner = ({ width, height }: Picture) => ({
    left: Math.floor((shot.width - width) / 2),
    top: Math.floor((shot.height - height) / 2),
  });
  const wanted = (x: number, y: number): number[] =>
    layers.reduce<number[]>((behind, layer) => {
      const { left, top } = corner(layer);
      if (x < left || y < top || x >= left + layer.width || y >= top + layer.height) return behind;
      const colour = layer.colour(x - left, y - top);
      const [r, g, b, alpha = 255] = typeof colour === 'number' ? [colour, colour, colour] : colour;
      return [r, g, b].map((value, at) =>
        Math.round((value * alpha + behind[at]! * (255 - alpha)) / 255),
      );
    }, BACKGROUND);

  const { left, top } = corner(around);
  let error = 0;
  for (let y = top - 8; y < top + around.height + 8; y++) {
    for (let x = left - 8; x < left + around.width + 8; x++) {
      const [seen, expected] = [pixelAt(shot, x, y), wanted(x, y)];
      error = Math.max(error, ...seen.map((value, at) => Math.abs(value - expected[at]!)));
    }
  }
  return error;
}

/** The images that were not drawn as they are stored, each with its largest error. */
export function inexact(shots: PNG[], shown: string[], pictures: Map<string, Picture>): string[] {
  return shown.flatMap((path, index) => {
    const picture = pictures.get(path)!;
    const error = largestError(shots[index]!, [picture]);
    return error > (picture === TRANSLUCENT ? 1 : 0) ? [`${path} is out by ${error}`] : [];
  });
}
