import { expect } from '@playwright/test';
import type { PNG } from 'pngjs';
import { begin } from '../support/film';
import { inexact, pixelCheckOptions, pixelCheckSet } from '../support/pixels';
import { pixelAt, playLink } from '../support/player';
import { dataOf } from '../support/simulation';
import { test, type Screen } from '../support/stepping';

const SCREENS: Record<string, Screen> = {
  'an iPad of 10.2 inches': { width: 1080, height: 810, pixelRatio: 2 },
  'an iPad mini': { width: 1133, height: 744, pixelRatio: 2 },
  'an iPad Pro': { width: 1366, height: 1024, pixelRatio: 2 },
  'a laptop at 125%': { width: 1100, height: 620, pixelRatio: 1.25 },
};

for (const [name, size] of Object.entries(SCREENS)) {
  test(`every kind of PNG reaches ${name} as it is stored`, async ({ open, account }) => {
    const { files, pictures } = await pixelCheckSet();
    const screen = await open(await playLink(account, files, pixelCheckOptions(pictures)), {
      screen: size,
    });
    await begin(screen);

    const shots: PNG[] = [];
    let button = { x: 0, y: 0 };
    while (shots.length < pictures.size) {
      button = await screen.find('Button 1');
      shots.push(await screen.look());
      // Long enough that the next tap is no double tap.
      for (let skipped = 0; skipped < 20; skipped++) screen.withhold();
      await screen.tap(button);
      await screen.step();
    }

    const shown = dataOf(await screen.log(), 'presented_image');
    expect([...shown].sort()).toEqual([...pictures.keys()].sort());
    expect([shots[0]!.width, shots[0]!.height]).toEqual([
      size.width * size.pixelRatio,
      size.height * size.pixelRatio,
    ]);
    expect(inexact(shots, shown, pictures)).toEqual([]);

    // The first button's middle is 225 left of the stage's, and 334 below it.
    const scale = Math.min(1, size.height / 768);
    expect(Math.abs(button.x - (size.width / 2 - 225 * scale))).toBeLessThan(1);
    expect(Math.abs(button.y - (size.height / 2 + 334 * scale))).toBeLessThan(1);
    const [x, y] = [button.x, button.y].map((css) => Math.round(css * size.pixelRatio));
    expect(pixelAt(shots[0]!, x!, y!)).toEqual([0x6c, 0x6c, 0x6c]);
  });
}
