// A browser with a profile of its own, which keeps what it stored when it is closed or killed.
import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchOptions, QUIET_ARGS } from './browser';
import { test as base } from './e2e';
import { IPAD } from './ipad';

export class IpadBrowser {
  #context: BrowserContext | undefined;

  constructor(private readonly profile: string) {}

  async open({
    args = [] as string[],
    deviceScaleFactor = IPAD.deviceScaleFactor,
  } = {}): Promise<Page> {
    this.#context = await chromium.launchPersistentContext(this.profile, {
      ...launchOptions,
      ...IPAD,
      deviceScaleFactor,
      args: [...QUIET_ARGS, ...args],
    });
    return this.#context.pages()[0]!;
  }

  async close(): Promise<void> {
    await this.#context?.close();
    this.#context = undefined;
  }

  /** Ends every process of this browser at once, as iPadOS ends an app: it can save nothing more. */
  async kill(): Promise<void> {
    const context = this.#context!;
    const session = await context.browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const closed = context.waitForEvent('close');
    // Playwright starts a browser as the leader of a process group of its own.
    process.kill(-processInfo.find(({ type }) => type === 'browser')!.id, 'SIGKILL');
    await closed;
    this.#context = undefined;
  }
}

export const test = base.extend<{ ipad: IpadBrowser }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this.
  ipad: async ({}, use) => {
    const profile = await mkdtemp(join(tmpdir(), 'psypad-ipad-'));
    const ipad = new IpadBrowser(profile);
    await use(ipad);
    await ipad.close();
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  },
});
