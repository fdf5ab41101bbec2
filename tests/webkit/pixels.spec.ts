import { expect } from '@playwright/test';
import type { PNG } from 'pngjs';
import { inexact, pixelCheckOptions, pixelCheckSet } from '../support/pixels';
import { closedLog, playLink } from '../support/player';
import { dataOf } from '../support/simulation';
import { test } from './webkit';

test('every kind of PNG reaches WebKit’s screen as it is stored', async ({
  webkit,
  server,
  account,
}) => {
  const { files, pictures } = await pixelCheckSet();
  const link = await playLink(account, files, pixelCheckOptions(pictures));
  await webkit.goto(`${server.url}/admin/sign-in`);
  const { name, value } = account.cookie;
  await webkit.send('/cookie', { cookie: { name, value, path: '/' } });
  await webkit.goto(link);
  await webkit.click('Begin');

  const shots: PNG[] = [];
  while (shots.length < pictures.size) {
    await webkit.find('Button 1');
    shots.push(await webkit.screenshot());
    await webkit.press('Button 1');
  }

  await expect.poll(() => closedLog(account)).not.toBeNull();
  const log = (await closedLog(account))!;
  expect(dataOf(log, 'device')[0]).toContain(
    `width_px=${shots[0]!.width} height_px=${shots[0]!.height} pixel_ratio=2`,
  );
  expect(inexact(shots, dataOf(log, 'presented_image'), pictures)).toEqual([]);
});
