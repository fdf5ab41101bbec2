import { STAIRCASE } from '../support/configs';
import { expect, test } from '../support/e2e';
import { button, IPAD } from '../support/ipad';
import { closedLog, playLink, press } from '../support/player';
import { stills } from '../support/zip';

test.use({ ...IPAD, serviceWorkers: 'block' });

test('the screen is kept awake, and cannot be zoomed or selected, for as long as a test is on it', async ({
  page,
  researcher,
}) => {
  await page.addInitScript(() => {
    const mark = (held: boolean) => void document.body.toggleAttribute('data-awake', held);
    const request = async () => (mark(true), { release: async () => mark(false) });
    Object.defineProperty(navigator, 'wakeLock', { value: { request } });
  });
  await page.goto(await playLink(researcher, stills(['a']), { questions_per_folder: 'a:1' }));
  await press(page, 'Begin');
  await expect(button(page, 'Button 1')).toBeVisible();
  await expect(page.locator('body')).toHaveAttribute('data-awake');

  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Input.synthesizePinchGesture', {
    x: 540,
    y: 300,
    scaleFactor: 2,
    gestureSourceType: 'touch',
  });
  expect(await page.evaluate(() => visualViewport!.scale)).toBe(1);
  await expect(page.getByTestId('test-player')).toHaveCSS('user-select', 'none');
  await expect(page.locator('html')).toHaveCSS('overscroll-behavior', 'none');

  await press(page, 'Button 1');
  await expect(page.locator('body')).not.toHaveAttribute('data-awake');
});

test('a test that is killed in the pause after its last trial ends complete', async ({
  page,
  researcher,
}) => {
  await page.addInitScript(() => {
    // An app that is killed is told nothing.
    for (const type of ['pagehide', 'visibilitychange']) {
      addEventListener(type, (event) => event.stopImmediatePropagation(), true);
    }
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (value?.outcomes?.length)
        this.transaction.addEventListener('complete', () => (document.title = 'Stored'));
      return put.call(this, value, key);
    };
  });
  const oneLevel = { start_level: 50, minimum_level: 50, maximum_level: 50, hits_to_finish: 1 };
  const options = { ...STAIRCASE, ...oneLevel, time_between_question_mean: 3600 };
  await page.goto(await playLink(researcher, stills([50]), options));
  await press(page, 'Begin');
  await press(page, 'Radial');
  await expect(page).toHaveTitle('Stored');

  await page.reload();
  await button(page, 'Go on').tap();
  await expect
    .poll(() => closedLog(researcher))
    .toMatch(/\|stimulus_timing\|.*\n\d+\|test_finished\|.*\n\d+\|exit_test\|.*\n$/);
});
