import type { Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import type { TestServer } from '../../support/server';
import { stillSet } from './images';
import { inNewBrowser, openTest, optionsFor, startObserving, takeSamples } from './lab';
import { presentationsIn } from './observations';

/** Decoded images lie outside the JavaScript heap, so this is all that the page's process holds. */
async function residentMb(page: Page): Promise<number> {
  const context = page.context();
  await (await context.newCDPSession(page)).send('HeapProfiler.collectGarbage');
  const browser = await context.browser()!.newBrowserCDPSession();
  const { processInfo } = await browser.send('SystemInfo.getProcessInfo');
  const ids = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids.join()], { encoding: 'utf8' });
  return Math.max(...sizes.trim().split(/\s+/).map(Number)) / 1024;
}

export function measureMemory(server: TestServer) {
  return inNewBrowser(async (page) => {
    const options = optionsFor({ trials: 2000, shown: 1, window: 2, pause: 2 });
    await openTest(page, await server.researcher(), stillSet(), options);
    await startObserving(page);
    await page.getByRole('button', { name: 'Begin', exact: true }).click();

    let trials = 0;
    const after = async (count: number): Promise<number> => {
      while (trials < count) {
        await sleep(500);
        trials += presentationsIn(await takeSamples(page)).length;
      }
      return residentMb(page);
    };
    const [after100Mb, after1000Mb] = [await after(100), await after(1000)];
    return { after100Mb, after1000Mb, growth: after1000Mb / after100Mb - 1 };
  });
}
