import { expect, test } from 'vitest';
import { STAIRCASE, timed } from '$tests/support/configs';
import { range, twoButtonSet } from '$tests/support/outline';
import { dataOf, linesOf, simulatedLog } from '$tests/support/simulation';
import type { RawConfig } from '../config/parse';

const run = (change: RawConfig, answers: Parameters<typeof simulatedLog>[2]) =>
  simulatedLog({ ...STAIRCASE, ...change }, twoButtonSet(range(40, 70)), answers);

test('the press comes 0.4 s after the buttons, and the pause after Next', () => {
  const log = run(
    { button_presentation_delay: 0.1, require_next: 1, time_between_question_mean: 0.5 },
    'CC',
  );
  expect(dataOf(log, 'reaction_time')).toEqual(['500.00ms', '500.00ms']);
  expect(dataOf(log, 'stimulus_timing')).toEqual([
    'onset_ms=1000.00 frames_shown=30 frames_dropped=0',
    'onset_ms=2400.00 frames_shown=30 frames_dropped=0',
  ]);
});

test('exit is pressed when the answers run out, and spare ones are ignored', () => {
  expect(linesOf(run({}, 'C')).slice(-2)).toEqual([
    'pressed_exit_button|(null)',
    'exit_test|(null)',
  ]);
  expect(run({}, 'WCCWCCTTT')).toBe(run({}, 'WCCWCC'));
});

test.each<[RawConfig, string, RegExp]>([
  [{}, 'CT', /Answer 2 \(T\) is impossible.*infinite_response_window/],
  [{ num_buttons: 1 }, 'W', /Answer 1 \(W\) is impossible.*one button/],
  [timed({ window: 0.3 }), 'TC', /Answer 2 \(C\) is impossible.*0.3 s/],
  [{}, 'CX', /"X" is not an answer/],
])('%j with %s is bad input', (change, answers, message) => {
  expect(() => run(change, answers)).toThrow(message);
});

test('labels and names with line breaks stay on their lines, and keep their pipes', () => {
  const name = 'One\ntwo\u2028three';
  const log = run({ name, button1_text: 'a|b\r\nc', button2_text: '\u0085' }, 'C');
  expect(
    log
      .trimEnd()
      .split(/[\n\r\u0085\u2028]/)
      .filter((line) => !/^\d+\|\w+\|./.test(line)),
  ).toEqual([]);
  expect(dataOf(log, 'presented_buttons')[0]).toBe('a|b c   ');
  expect(JSON.parse(dataOf(log, 'test_begin')[0]).name).toBe(name);
});

test('QUEST+ lists its levels before the first trial, and counts trials as MOCS does', () => {
  const log = run({ procedure: 'quest_plus', quest_trials: 2 }, 'CW');
  expect(linesOf(log).slice(3, 5)).toEqual([
    `quest_levels|${range(40, 70).join('/')}`,
    'next_question|1/2',
  ]);
  expect(JSON.parse(dataOf(log, 'test_begin')[0]).use_staircase_method).toBe(0);
});

test('a staircase that never moves stops at the limit of trials', () => {
  let count = 0;
  const log = run({ num_wrong_to_get_easier: 2 }, () => (count++ % 2 ? 'C' : 'W'));
  expect(dataOf(log, 'button_press')).toHaveLength(10_000);
  expect(linesOf(log).slice(-2)).toEqual([
    'error|Stopped at the limit of 10,000 trials in a test.',
    'exit_test|(null)',
  ]);
});
