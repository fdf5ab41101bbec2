import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** A chart learns its room only in the frame after a change, and overflows until then. */
export function settled(page: Page): Promise<void> {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
}

/** Scans the page as it stands, and fails on anything that axe finds serious or critical. */
export async function expectAccessible(page: Page): Promise<void> {
  // Evaluated, because the Content Security Policy would refuse a script tag.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  await settled(page);
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({
      preload: false,
      resultTypes: ['violations'],
    }),
  );
  const found = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect(found, `axe on ${page.url()}`).toEqual([]);
}
