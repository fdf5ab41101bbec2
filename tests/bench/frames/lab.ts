// A browser the size of an iPad, with the observer in every page.
import type { RawConfig } from '$lib/core/config/parse';
import { chromium, type Page } from '@playwright/test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { launchOptions } from '../../support/browser';
import { timed } from '../../support/configs';
import { closedLog, playLink } from '../../support/player';
import type { Researcher, TestServer } from '../../support/server';
import type { Files } from '../../support/zip';
import type { Sample } from './observations';

declare const observer: { start(): void; take(): string };

export const beside = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Each run has a browser of its own, so that none inherits another's memory or caches. */
export async function inNewBrowser<T>(work: (page: Page) => Promise<T>): Promise<T> {
  const browser = await chromium.launch(launchOptions);
  try {
    const viewport = { width: 1024, height: 768 };
    const context = await browser.newContext({ viewport, deviceScaleFactor: 2 });
    await context.addInitScript({ path: beside('observer.js') });
    return await work(await context.newPage());
  } finally {
    await browser.close();
  }
}

export async function slowDown(page: Page, rate: number): Promise<void> {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Emulation.setCPUThrottlingRate', { rate });
}

export const startObserving = (page: Page): Promise<void> => page.evaluate(() => observer.start());

export async function takeSamples(page: Page): Promise<Sample[]> {
  return JSON.parse(await page.evaluate(() => observer.take()));
}

/** Trials that time out, so that nothing outside the page has a part in them. Times are refreshes. */
export interface Schedule {
  trials: number;
  shown: number;
  window: number;
  pause: number;
}

export function optionsFor({ trials, shown, window, pause }: Schedule): RawConfig {
  return {
    questions_per_folder: `a:${trials}`,
    background_colour: '#808080',
    ...timed({ presentation: shown / 60, window: window / 60 }),
    time_between_question_mean: pause / 60,
  };
}

/** Leads to the test's Begin button, once the app has finished storing itself. */
export async function openTest(
  page: Page,
  researcher: Researcher,
  files: Files,
  options: RawConfig,
): Promise<void> {
  await page.context().addCookies([researcher.cookie]);
  await page.goto(await playLink(researcher, files, options));
  await page.getByRole('button', { name: 'Begin', exact: true }).waitFor({ timeout: 120_000 });
  await page.evaluate('navigator.serviceWorker.ready');
  await sleep(1000);
}

/** Runs the built app, and gives what the observer saw beside the app's own log. */
export function runPsyPad(
  server: TestServer,
  files: Files,
  schedule: Schedule,
  slowdown = 1,
): Promise<{ samples: Sample[]; log: string }> {
  return inNewBrowser(async (page) => {
    const researcher = await server.researcher();
    await openTest(page, researcher, files, optionsFor(schedule));
    await slowDown(page, slowdown);
    await startObserving(page);
    const sent = page.waitForResponse(/uploadLog/, { timeout: 0 });
    await page.getByRole('button', { name: 'Begin', exact: true }).click();
    await sent;
    return { samples: await takeSamples(page), log: (await closedLog(researcher))! };
  });
}
