import { expect } from '@playwright/test';
import { begin, BUTTON_1, BUTTON_2, frameIn, onset } from '../support/film';
import { playLink } from '../support/player';
import { dataOf } from '../support/simulation';
import { test } from '../support/stepping';
import { stills } from '../support/zip';

const TWO_BUTTONS = { num_buttons: 2, button1_text: 'Red', button2_text: 'Blue' };

const reactionTimes = (log: string): number[] => dataOf(log, 'reaction_time').map(parseFloat);

test('reaction time runs to the touch’s own timestamp, however busy the page is', async ({
  open,
  account,
}) => {
  const link = await playLink(account, stills(['a']), {
    ...TWO_BUTTONS,
    questions_per_folder: 'a:2',
    time_between_question_mean: 0.05,
  });
  const screen = await open(link);
  await screen.find('Begin');
  await screen.alignClocks();
  await begin(screen);

  await onset(screen);
  let onsetMs = screen.nowMs;
  await screen.step(20);
  await screen.down(BUTTON_1, { atMs: onsetMs + 341.5 });
  await screen.up();

  await screen.step();
  await onset(screen);
  onsetMs = screen.nowMs;
  await screen.step(25);
  const busy = screen.page.evaluate(() => {
    console.log('busy');
    for (const end = performance.now() + 300; performance.now() < end;);
  });
  await screen.page.waitForEvent('console', (message) => message.text() === 'busy');
  await screen.down(BUTTON_2, { atMs: onsetMs + 427.25 });
  await busy;
  for (let missed = 0; missed < 18; missed++) screen.withhold();

  const [first, second] = reactionTimes(await screen.log());
  expect(Math.abs(first! - 341.5)).toBeLessThan(1);
  expect(Math.abs(second! - 427.25)).toBeLessThan(1);
});

test('an early touch, a second finger and a double tap change nothing', async ({
  open,
  account,
}) => {
  const link = await playLink(account, stills(['a']), {
    ...TWO_BUTTONS,
    questions_per_folder: 'a:3',
    button_presentation_delay: 2 / 60,
  });
  const screen = await open(link);
  await begin(screen);

  await onset(screen);
  await screen.down(BUTTON_2);
  await screen.step(4);
  await screen.up();
  expect(frameIn(await screen.look())).toEqual({ image: 0, buttons: true });

  await screen.down(BUTTON_1);
  await screen.down(BUTTON_2, { finger: 1 });
  const pressedMs = screen.nowMs;
  await screen.up({ finger: 1 });
  await screen.up();
  await screen.step();
  await screen.find('Blue');
  await screen.down(BUTTON_2, { atMs: pressedMs + 200 });
  await screen.up();
  await screen.step();
  await screen.tap(await screen.find('Exit'));

  const log = await screen.log();
  expect(dataOf(log, 'button_press')).toEqual(['1 (Red)']);
  expect(dataOf(log, 'next_question')).toEqual(['1/3', '2/3']);
  expect(log).toMatch(/\|pressed_exit_button\|.*\n\d+\|exit_test\|.*\n$/);
});

test('respond_on_release measures to the first finger’s lift-off, and Next waits for a press', async ({
  open,
  account,
}) => {
  const link = await playLink(account, stills(['a']), {
    ...TWO_BUTTONS,
    questions_per_folder: 'a:2',
    respond_on_release: 1,
    require_next: 1,
  });
  const screen = await open(link);
  await screen.find('Begin');
  await screen.alignClocks();
  await begin(screen);

  await onset(screen);
  const onsetMs = screen.nowMs;
  await screen.down(BUTTON_1);
  await screen.down(BUTTON_2, { finger: 1 });
  await screen.up({ finger: 1 });
  await screen.step(5);
  expect(frameIn(await screen.look()).image).toBe(0);
  await screen.up({ atMs: onsetMs + 110 });

  await screen.step(30);
  expect(frameIn(await screen.look())).toEqual({ image: null, buttons: false });
  await screen.tap(await screen.find('Next'));
  await onset(screen);
  await screen.step(20);
  await screen.tap(BUTTON_2);

  const log = await screen.log();
  expect(dataOf(log, 'button_press')).toEqual(['1 (Red)', '2 (Blue)']);
  expect(Math.abs(reactionTimes(log)[0]! - 110)).toBeLessThan(1);
  expect(dataOf(log, 'next_button')).toHaveLength(1);
});

test('a finger whose lift-off never arrives does not block later answers', async ({
  open,
  account,
}) => {
  const link = await playLink(account, stills(['a']), {
    ...TWO_BUTTONS,
    questions_per_folder: 'a:1',
    respond_on_release: 1,
  });
  const screen = await open(link);
  await begin(screen);
  await onset(screen);
  await screen.page.getByRole('button', { name: 'Red' }).dispatchEvent('pointerdown', {
    pointerId: 999,
    isPrimary: true,
  });
  await screen.tap(BUTTON_2);
  expect(dataOf(await screen.log(), 'button_press')).toEqual(['2 (Blue)']);
});
