// Chromium, one refresh at a time. Nothing is drawn between steps, so no test depends on speed.
import { chromium, type Browser, type CDPSession, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { findHeadlessShell } from '../../scripts/lib/browsers.js';
import { QUIET_ARGS } from './browser';
import { test as base } from './e2e';
import { closedLog } from './player';
import type { Researcher } from './server';

export interface Screen {
  width: number;
  height: number;
  pixelRatio: number;
}

export interface Point {
  x: number;
  y: number;
}

/** Screenshots of this are quick, and the buttons' stage is scaled down to a quarter to fit it. */
export const SMALL_SCREEN: Screen = { width: 256, height: 192, pixelRatio: 2 };

/** Chromium never lets frame times fall behind its real clock, so ours starts far ahead of it. */
const HEAD_START_MS = 3_600_000;

function launch({ width, height, pixelRatio }: Screen): Promise<Browser> {
  return chromium.launch({
    executablePath: findHeadlessShell(),
    args: [
      ...QUIET_ARGS,
      '--enable-begin-frame-control',
      '--run-all-compositor-stages-before-draw',
      `--force-device-scale-factor=${pixelRatio}`,
      `--window-size=${width},${height}`,
    ],
  });
}

export class SteppedScreen {
  /** The time of the latest refresh, on the system's monotonic clock. */
  nowMs = Number(process.hrtime.bigint() / 1_000_000n) + HEAD_START_MS;
  private drawnMs = 0;
  private readonly fingers = new Map<number, Point>();
  /** What to add to a refresh's time to get the time since 1970 by which touches are dated. */
  private toEpochMs = Date.now() + HEAD_START_MS - this.nowMs;

  constructor(
    readonly page: Page,
    readonly cdp: CDPSession,
    private readonly researcher: Researcher,
    public refreshHz: number,
  ) {}

  get intervalMs(): number {
    return 1000 / this.refreshHz;
  }

  async resize(size: { width: number; height: number }): Promise<void> {
    const { windowId } = await this.cdp.send('Browser.getWindowForTarget');
    await this.cdp.send('Browser.setWindowBounds', { windowId, bounds: size });
  }

  async step(refreshes = 1): Promise<void> {
    for (let done = 0; done < refreshes; done++) {
      this.nowMs += this.intervalMs;
      await this.draw();
    }
  }

  /** One refresh, and what the compositor drew for it. */
  async look(): Promise<PNG> {
    this.nowMs += this.intervalMs;
    const data = await this.draw({ screenshot: true });
    return PNG.sync.read(Buffer.from(data!, 'base64'));
  }

  /** Lets a refresh go by with no frame callback, as when the page is too busy for it. */
  withhold(): void {
    this.nowMs += this.intervalMs;
  }

  async until<T>(found: () => Promise<T>): Promise<NonNullable<T>> {
    for (;;) {
      const value = await found();
      if (value) return value;
      await this.step();
    }
  }

  /** Steps until a button is there, and gives its middle. */
  async find(name: string): Promise<Point> {
    const button = this.page.getByRole('button', { name, exact: true });
    await this.until(() => button.isVisible());
    const { x, y, width, height } = (await button.boundingBox())!;
    return { x: x + width / 2, y: y + height / 2 };
  }

  /** Clicks a button of the app's own, whose timing does not matter. */
  async choose(name: string): Promise<void> {
    await this.find(name);
    await this.page.getByRole('button', { name, exact: true }).dispatchEvent('click');
  }

  /** By default half way to the next refresh. */
  down(point: Point, { finger = 0, atMs = this.nowMs + this.intervalMs / 2 } = {}) {
    this.fingers.set(finger, point);
    const touchPoints = [...this.fingers].map(([id, { x, y }]) => ({ id, x, y }));
    return this.touch('touchStart', touchPoints, atMs);
  }

  up({ finger = 0, atMs = this.nowMs + this.intervalMs / 2 } = {}) {
    const lifted = { id: finger, ...this.fingers.get(finger)! };
    this.fingers.delete(finger);
    return this.touch('touchEnd', this.fingers.size > 0 ? [lifted] : [], atMs);
  }

  async tap(point: Point): Promise<void> {
    await this.down(point);
    await this.up();
  }

  /** Steps until the test has ended and the server has its log. */
  log(): Promise<string> {
    return this.until(() => closedLog(this.researcher));
  }

  /** Measures how the page's clock lies against both of ours, which `Date.now` gives only to 1 ms. */
  async alignClocks(): Promise<void> {
    const times = await this.page.evaluateHandle(() => {
      const times = { frame: 0, touch: 0 };
      requestAnimationFrame((nowMs) => (times.frame = nowMs));
      addEventListener('pointerdown', (event) => (times.touch = event.timeStamp), { once: true });
      return times;
    });
    await this.step();
    await this.down({ x: 1, y: 1 }, { atMs: this.nowMs });
    await this.up();
    const { frame, touch } = await times.jsonValue();
    this.toEpochMs += frame - touch;
  }

  private async touch(type: 'touchStart' | 'touchEnd', touchPoints: Point[], atMs: number) {
    const timestamp = (atMs + this.toEpochMs) / 1000;
    let taken = false;
    const sent = this.cdp.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp });
    sent.catch(() => {}).finally(() => (taken = true));
    // Chromium holds a touch back until it has drawn, so this draws within the same refresh.
    while (!taken) await this.draw({ atMs: this.drawnMs + 0.002 });
    await sent;
  }

  private async draw({ atMs = this.nowMs, screenshot = false } = {}) {
    this.drawnMs = atMs;
    const { screenshotData } = await this.cdp.send('HeadlessExperimental.beginFrame', {
      frameTimeTicks: atMs,
      interval: this.intervalMs,
      screenshot: screenshot ? { format: 'png', optimizeForSpeed: true } : undefined,
    });
    return screenshotData;
  }
}

interface Opening {
  screen?: Screen;
  refreshHz?: number;
}

export const test = base.extend<{ open: (url: string, how?: Opening) => Promise<SteppedScreen> }>({
  open: async ({ account }, use, { skip }) => {
    skip(process.platform !== 'linux', 'Chromium can be stepped on Linux only.');
    const browsers: Browser[] = [];
    await use(async (url, { screen = SMALL_SCREEN, refreshHz = 60 } = {}) => {
      const browser = await launch(screen);
      browsers.push(browser);
      const context = await browser.newContext({
        viewport: null,
        hasTouch: true,
        serviceWorkers: 'block',
      });
      await context.addCookies([account.cookie]);
      const page = await context.newPage();
      await page.goto(url);
      // A step that is sent while the page is still being set up may never be answered.
      await page.getByTestId('test-player').waitFor();
      return new SteppedScreen(page, await context.newCDPSession(page), account, refreshHz);
    });
    await Promise.all(browsers.map((browser) => browser.close()));
  },
});
