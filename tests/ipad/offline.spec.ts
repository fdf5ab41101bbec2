import { STAIRCASE } from '../support/configs';
import { expect } from '../support/e2e';
import * as device from '../support/ipad';
import { button, heading } from '../support/ipad';
import { addParticipant, logsOnServer, savedLogs, takeShortTest } from '../support/ipad-study';
import { test, type Handler } from '../support/network';
import { colourOnScreen, press } from '../support/player';

test.use(device.IPAD);

/** The same app as a later release would serve it: with another version, and pages that show it. */
function asNextVersion(version: string): Handler {
  return async ({ path, forward }) => {
    const reply = await forward();
    if (!reply || !['/device', '/service-worker.js', '/admin/sign-in'].includes(path)) return reply;
    const text = String(reply.body)
      .replaceAll(version, 'next')
      .replace('<html', '<html data-version="next"');
    const body = Buffer.from(text);
    return { ...reply, body, headers: { ...reply.headers, 'content-length': `${body.length}` } };
  };
}

test('two sessions with no server, after a cold start, arrive exactly once', async ({
  ipad,
  server,
  account,
}) => {
  const ann = await addParticipant(account, 'Ann');
  await ann.give('Spot', { num_buttons: 1 });
  const oneReversal = { number_of_reversals: 1, delta_values: 1, num_correct_to_get_harder: 1 };
  const levels = { start_level: 3, minimum_level: 1, maximum_level: 5 };
  await ann.give('Stairs', { ...STAIRCASE, ...oneReversal, ...levels, is_practice: 1 });
  await (await addParticipant(account, 'Bob')).give('Other');

  let page = await ipad.open();
  await device.connect(page, account, server.url);
  await device.enterParticipantMode(page);
  await device.openAdminPanel(page);
  await button(page, 'Load server participant list').tap();
  const row = page.getByRole('listitem').filter({ hasText: 'Ann' });
  await row.getByRole('button', { name: 'Download' }).tap();
  await expect(row).toContainText('Downloaded: 2 configurations');
  await expect(page.getByText('Ready: PsyPad opens with no network.')).toBeVisible();

  await server.stop();
  await ipad.close();
  page = await ipad.open();
  const cold = (await page.goto(`${server.url}/device`))!;
  expect(cold.fromServiceWorker()).toBe(true);
  expect(cold.headers()['content-security-policy']).toContain("default-src 'self'");
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);

  await device.tryLogIn(page, 'Bob');
  await expect(page.getByRole('alert')).toContainText('no tests for "Bob" on this iPad yet');
  await device.logIn(page, ' ANN ');
  await device.beginSession(page, { practice: true });
  await button(page, 'Begin').tap();
  for (const right of [true, false]) {
    await expect(button(page, 'Radial')).toBeVisible();
    const [red] = await colourOnScreen(page);
    await press(page, (red === 255) === right ? 'Concentric' : 'Radial');
  }
  await button(page, 'Done').tap();
  await device.beginSession(page);
  await takeShortTest(page, 'Spot');
  await expect(page.getByText('will be sent later')).toBeVisible();
  await button(page, 'Done').tap();

  await device.openAdminPanel(page);
  await expect(page.getByText('2 logs waiting')).toBeVisible();
  const saved = (await savedLogs(page)).texts;

  await page.getByRole('listitem').getByRole('button', { name: 'View Logs' }).tap();
  const byLevel = ['Reaction Time', 'Correct Per Level', 'Presentations Per Level'];
  for (const [index, charts] of [byLevel, [...byLevel, 'Reversals']].entries()) {
    await button(page, 'View').nth(index).tap();
    for (const chart of charts) {
      await expect(page.getByRole('img', { name: new RegExp(`^${chart}\\.`) })).toBeVisible();
    }
    await button(page, 'Back').tap();
  }
  await button(page, 'Back').tap();

  await server.start();
  await page.context().setOffline(true);
  await page.context().setOffline(false);
  await expect(page.getByText('0 logs waiting')).toBeVisible();
  await button(page, 'Upload logs to server').tap();
  await expect(button(page, 'Upload logs to server')).toBeEnabled();

  const logs = await logsOnServer(account);
  expect(logs).toMatchObject([
    { username: 'Ann', configurationName: 'Spot', isComplete: true, trialCount: 1 },
    { username: 'Ann', configurationName: 'Stairs', isComplete: true, trialCount: 2 },
  ]);
  expect(logs.map(({ text }) => text).sort()).toEqual(saved.sort());
});

test('a new version waits for the end of a session, and /admin never comes from the cache', async ({
  page,
  network,
  account,
}) => {
  const ann = await addParticipant(account, 'Ann');
  await ann.give('Long', { questions_per_folder: '1:2' });
  await device.startAs(page, account, 'Ann', network.url);
  await device.storedForOffline(page);
  await button(page, 'Begin').tap();
  await press(page, 'Red');
  // The next trial is on the screen, so the one before it is stored.
  await expect(button(page, 'Red')).toBeVisible();

  const { version } = await (await account.fetch('/_app/version.json')).json();
  network.handle = asNextVersion(version);

  await page.reload();
  const nextIsStored = async () =>
    Boolean(await caches.match('/device', { cacheName: 'psypad-app-next', ignoreVary: true }));
  await expect.poll(() => page.evaluate(nextIsStored)).toBe(true);
  // Closing every window is what would usually let a waiting version in.
  await page.goto('about:blank');
  await page.goto(`${network.url}/device`);
  await button(page, 'Go on').tap();
  await button(page, 'Continue').tap();
  await press(page, 'Red');
  await device.expectLogsSent(page);
  await expect(page.locator('html')).not.toHaveAttribute('data-version');

  const admin = await page.context().newPage();
  const fresh = (await admin.goto(`${network.url}/admin/sign-in`))!;
  expect(fresh.fromServiceWorker()).toBe(false);
  await expect(admin.locator('html')).toHaveAttribute('data-version', 'next');
  await admin.close();

  await button(page, 'Done').tap();
  await expect(page.locator('html')).toHaveAttribute('data-version', 'next');
  await expect(heading(page, 'Welcome')).toBeVisible();
  expect(await page.evaluate(() => caches.keys())).toEqual(['psypad-app-next']);
});

test('over plain HTTP the app says what is missing, and a test still reaches the server', async ({
  ipad,
  server,
  account,
}) => {
  await (await addParticipant(account, 'Ann')).give('Short');
  const page = await ipad.open({
    args: ['--host-resolver-rules=MAP lab.test 127.0.0.1', '--no-proxy-server'],
  });
  await device.connect(page, account, `http://lab.test:${server.port}`);
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await expect(page.getByText('cannot open offline')).toBeVisible();

  await device.enterParticipantMode(page);
  await device.logIn(page, 'Ann');
  await device.beginSession(page);
  await takeShortTest(page, 'Short');
  await device.expectLogsSent(page);
  expect(await logsOnServer(account)).toMatchObject([{ isComplete: true }]);
});
