// What a researcher and a participant do on /device, around a test.
import { devices, expect, type BrowserContextOptions, type Page } from '@playwright/test';
import { button } from './admin';

export { button };

const { userAgent, deviceScaleFactor, isMobile, hasTouch } = devices['iPad (gen 7) landscape']!;

/** For `test.use` or `browser.newContext`: 1080 × 810 points at 2 pixels a point, with touch. */
export const IPAD = {
  userAgent,
  viewport: { width: 1080, height: 810 },
  deviceScaleFactor,
  isMobile,
  hasTouch,
} satisfies BrowserContextOptions;

/** Waits until the app would open with no network. */
export async function storedForOffline(page: Page) {
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
}

/** Sets the iPad's clock, on this page and those that follow. It goes on running, as frames do. */
export async function setClock(page: Page, moment: string) {
  function shiftDate(offset: number) {
    // From the performance clock, so that a later call replaces an earlier one.
    const now = () => Math.round(performance.timeOrigin + performance.now() + offset);
    globalThis.Date = new Proxy(Date, {
      construct: (Real, given) => Reflect.construct(Real, given.length > 0 ? given : [now()]),
      get: (Real, key) => (key === 'now' ? now : Reflect.get(Real, key)),
    });
  }
  const offset = Date.parse(moment) - Date.now();
  await page.addInitScript(shiftDate, offset);
  await page.evaluate(shiftDate, offset);
}

export function heading(page: Page, name: string) {
  return page.getByRole('heading', { name, exact: true });
}

/** Fills in the form that is on the screen. */
export async function signInIpad(page: Page, account: { email: string; password: string }) {
  await page.getByLabel('Email').fill(account.email);
  await page.getByLabel('Password', { exact: true }).fill(account.password);
  await button(page, 'Sign in').click();
  await expect(page.getByLabel('Email')).toBeHidden();
}

/** Opens /device and signs in, which leads to Demo mode. Give `origin` where there is no base URL. */
export async function connect(
  page: Page,
  account: { email: string; password: string },
  origin = '',
) {
  await page.goto(`${origin}/device`);
  await signInIpad(page, account);
  await expect(heading(page, 'Demo mode')).toBeVisible();
}

/** From Demo mode to the Login screen. */
export async function enterParticipantMode(page: Page) {
  await button(page, 'Configure PsyPad').click();
  await page.getByRole('switch', { name: 'Demo Mode' }).click();
  await expect(page.getByRole('switch', { name: 'Demo Mode' })).not.toBeChecked();
  await button(page, 'Close').click();
}

/** Presses Login, whatever comes of it. */
export async function tryLogIn(page: Page, username: string) {
  await page.getByLabel('Username').fill(username);
  await button(page, 'Login').click();
}

export async function logIn(page: Page, username: string) {
  await tryLogIn(page, username);
  await expect(button(page, 'Log out')).toBeVisible();
}

export async function openAdminPanel(page: Page) {
  await tryLogIn(page, 'admin');
  await expect(heading(page, 'Admin panel')).toBeVisible();
}

/** Leads to the first test's title and its Begin button. */
export async function beginSession(page: Page, { practice = false } = {}) {
  await button(page, practice ? 'Begin Practice Test' : 'Begin Test').click();
  await expect(page.getByTestId('test-player')).toBeVisible();
}

/** From a new browser to the title of a participant's first test. */
export async function startAs(
  page: Page,
  account: { email: string; password: string },
  username: string,
  origin = '',
) {
  await connect(page, account, origin);
  await enterParticipantMode(page);
  await logIn(page, username);
  await beginSession(page);
}

/** At the end of a participant's session: waits until the server has its logs. */
export async function expectLogsSent(page: Page) {
  await expect(page.getByText('Your results have been sent.')).toBeVisible();
}

/** In Demo mode: downloads a gallery configuration, and leads to its title. */
export async function playDemo(page: Page, name: string) {
  const row = (list: string) =>
    page
      .getByRole('region', { name: list })
      .getByRole('listitem')
      .filter({ has: heading(page, name) });
  await row('Available configurations').getByRole('button', { name: 'Download' }).click();
  await row('Downloaded configurations').getByRole('button', { name: 'Play' }).click();
  await expect(page.getByTestId('test-player')).toBeVisible();
}
