import { checkConfig } from '$lib/core/config/check';
import { contentsOf } from '$lib/core/image-set/pack';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import type { SetFile } from '../pack-file';
import { DEMONSTRATIONS } from './all';

const drawn = new Map<string, SetFile[]>();

function filesOf(key: string): SetFile[] {
  if (!drawn.has(key)) drawn.set(key, DEMONSTRATIONS.find((one) => one.key === key)!.draw());
  return drawn.get(key)!;
}

/** Every pixel, from the centre, as an independent decoder reads it. */
function pixelsOf(key: string, path: string) {
  const { data, width } = PNG.sync.read(
    Buffer.from(filesOf(key).find((file) => file.path === path)!.bytes),
  );
  return Array.from({ length: width ** 2 }, (_, n) => ({
    x: (n % width) + 0.5 - width / 2,
    y: Math.floor(n / width) + 0.5 - width / 2,
    grey: data[4 * n]!,
    alpha: data[4 * n + 3]!,
  }));
}

const total = <T>(items: T[], of: (item: T) => number) =>
  items.reduce((n, item) => n + of(item), 0);

/** How many of the bright pixels in `from` land on one in `onto`, when moved as told. */
function matches(
  from: ReturnType<typeof pixelsOf>,
  onto: typeof from,
  move: (x: number, y: number) => number[],
) {
  const size = Math.sqrt(onto.length);
  return total(
    from.filter(({ grey }) => grey > 200),
    ({ x, y }) => {
      const [column, row] = move(x, y).map((at) => Math.floor(at + size / 2));
      return Number(onto[row! * size + column!]?.grey > 200);
    },
  );
}

describe.each(DEMONSTRATIONS)('$key', ({ key, options }) => {
  test('runs with no warning, fits a small window, and says that it is uncalibrated', () => {
    const files = filesOf(key).map((file) => ({ ...file, offset: 0, length: 0 }));
    expect(checkConfig(options, contentsOf(files).outline).problems).toEqual([]);
    expect(Math.max(...files.map(({ height }) => height))).toBeLessThanOrEqual(480);
    expect(options.configuration_description).toContain('uncalibrated');
  });
});

test.each([-20, -40, -54])(
  'a Gabor at %i dB has that contrast, even under one grey level',
  (level) => {
    const contrastAlong = (path: string, axis: 'x' | 'y') => {
      const pixels = pixelsOf('gabor', path).map((pixel) => ({
        swing: pixel.grey / 128 - 1,
        ideal:
          Math.exp(-(pixel.x ** 2 + pixel.y ** 2) / (2 * 54 ** 2)) *
          Math.sin((2 * Math.PI * (pixel[axis] - 0.5)) / 32),
      }));
      return (
        total(pixels, (p) => p.swing * p.ideal) /
        total(pixels, (p) => p.ideal ** 2) /
        10 ** (level / 20)
      );
    };
    expect(contrastAlong(`${level}/1_4.png`, 'x')).toBeCloseTo(1, 1);
    expect(contrastAlong(`${level}/2_4.png`, 'y')).toBeCloseTo(1, 1);
    expect(contrastAlong(`${level}/1_4.png`, 'y')).toBeCloseTo(0, 1);
  },
);

test('Glass pairs lie along circles for Concentric, and along spokes for Radial', () => {
  const radialBias = (path: string) => {
    const pixels = pixelsOf('glass', path);
    const along = (turn: number) =>
      matches(pixels, pixels, (x, y) => [
        x + 10 * Math.cos(Math.atan2(y, x) + turn),
        y + 10 * Math.sin(Math.atan2(y, x) + turn),
      ]);
    return along(0) / along(Math.PI / 2);
  };
  expect(radialBias('100/1_1.png')).toBeLessThan(1 / 4);
  expect(radialBias('100/2_1.png')).toBeGreaterThan(4);
});

test('as many dots as the level says move the way that the button says', () => {
  const share = (movie: string, step: number) => {
    const [first, second] = ['01', '02'].map((frame) =>
      pixelsOf('dot-motion', `${movie}/${frame}.png`),
    );
    return (
      matches(first!, second!, (x, y) => [x + step, y]) / matches(first!, first!, (x, y) => [x, y])
    );
  };
  expect(share('80/1_1', -6)).toBeCloseTo(0.8, 1);
  expect(share('80/2_1', 6)).toBeCloseTo(0.8, 1);
  expect(share('80/2_1', -6)).toBeLessThan(0.15);
});

test("a Landolt C's gap has the level's width, and faces its button", () => {
  const gaps = [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
  ].map(([dx, dy], n) => {
    const across = pixelsOf('landolt-c', `10/${n + 1}_2.png`).filter(
      ({ x, y }) => x * dx! + y * dy! === 20.5 && Math.hypot(x, y) < 24,
    );
    return across.filter(({ grey }) => grey === 255).length;
  });
  expect(gaps).toEqual([10, 10, 10, 10]);
});

test('a spot is its level above the ground, and leaves the fixation cross showing', () => {
  const opaque = pixelsOf('spot', '7/1_1.png').filter(({ alpha }) => alpha > 0);
  expect(Math.max(...opaque.map(({ grey }) => grey))).toBe(96 + 7);
  expect(Math.min(...opaque.map(({ x, y }) => Math.hypot(x, y)))).toBeGreaterThan(150);
});

test('a grey field is its level everywhere but its label', () => {
  const field = pixelsOf('grey-fields', '135/1_1.png').filter(({ y }) => y > -190);
  expect(new Set(field.map(({ grey }) => grey))).toEqual(new Set([135]));
});
