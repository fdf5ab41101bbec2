import reference from '$tests/fixtures/reference-values.json';
import { timed } from '$tests/support/configs';
import { firstLines, fixtureLog, staircaseLog } from '$tests/support/logs';
import { outlineOf, range, twoButtonSet } from '$tests/support/outline';
import { nativeCases, simulatedLog } from '$tests/support/simulation';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../decode-text';
import { readLog } from '../log/read';
import { splitLogs } from '../log/split-logs';
import { barChartsOf } from './charts';
import { summaryOf } from './summary';

const summary = (text: string) => summaryOf(readLog(text), 'UTC');

function summariesOf(file: string | Buffer): string[] {
  return splitLogs(decodeText(Buffer.from(file)), 'file').map(({ text }) => summary(text));
}

const GLASS = `Summary
Test date: 14/11/2023 22:13:20
Glass staircase
Practice: no
Staircase: 0
  Not seen max: 0
  Seen min: 0
  Reversal 1: 58
  Reversal 2: 54
  Reversal 3: 58
  Reversal 4: 52
  Reversal 5: 54
  Reversal 6: 52
Start time: 14/11/2023 22:13:20
End time  : 14/11/2023 22:13:36
Duration  : 0 minutes 16 seconds
`;

const MOCS = `Summary
Test date: 14/11/2023 22:13:20
Contrast MOCS
Practice: no
MOCS
Level Correct Incorrect Correct(%)
high        1         3      25.0%
low         3         1      75.0%
med         4         0     100.0%
Start time: 14/11/2023 22:13:20
End time  : 14/11/2023 22:13:29
Duration  : 0 minutes 9 seconds
`;

const SPOT = expect.stringMatching(/1: 66\n.*2: 58\n.*3: 60\n.*4: 56\nStart time/);

const FORMS: Record<string, (text: string) => string | Buffer> = {
  'as it is': (text) => text,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16, big end first, unmarked': (text) => Buffer.from(text, 'utf16le').swap16(),
  'blank lines and a title': (text) => `Patient 12\n\n${text.replaceAll('\n', '\n \n')}`,
  'no answer lines': (text) => text.replace(/^.*\|answer_.*\n/gm, ''),
  'cut in its last line': (text) => text.slice(0, text.lastIndexOf('|') - 4),
  'cut in its last timestamp': (text) => text.slice(0, text.lastIndexOf('\n1700') + 5),
};

test.each([
  ['staircase-whole-seconds.log', [GLASS]],
  ['staircase-decimal-seconds.log', [GLASS]],
  ['staircase-true-false.log', [GLASS]],
  ['staircase-not-last-in-session.log', [GLASS]],
  ['staircase-one-button.log', [SPOT]],
  ['mocs-named-levels-timeouts.log', [MOCS]],
  ['server-export.csv', [GLASS, MOCS, SPOT]],
])('%s has its summary however it was saved', (name, expected) => {
  for (const [form, save] of Object.entries(FORMS)) {
    expect(summariesOf(save(fixtureLog(name))), form).toEqual(expected);
  }
});

test('logs that were joined into one file are told apart', () => {
  const [glass, mocs] = ['staircase-true-false.log', 'mocs-named-levels-timeouts.log'].map(
    fixtureLog,
  );
  expect(summariesOf(`${glass!.trimEnd()}${mocs}\uFEFF${glass}`)).toEqual([GLASS, MOCS, GLASS]);
});

test.each(nativeCases().filter(({ staircases }) => staircases))(
  "$name has native's figures",
  ({ config, images, answers, staircases }) => {
    const blocks = staircases!.map(
      ({ reversals, not_seen_max, seen_min }, index) =>
        `Staircase: ${index}\n  Not seen max: ${not_seen_max}\n  Seen min: ${seen_min}\n` +
        reversals.map((level, before) => `  Reversal ${before + 1}: ${level}\n`).join(''),
    );
    const text = summary(simulatedLog(config, outlineOf(images), answers));
    expect(/^Staircase: 0.*?(?=^Start time|^Incomplete)/ms.exec(text)?.[0]).toBe(blocks.join(''));
  },
);

describe('the summary', () => {
  const mocs = (levels: string, answers: string) =>
    simulatedLog(
      { num_buttons: 2, button2_text: 'No (never)', questions_per_folder: levels },
      outlineOf(['-5', '10', '9', 'a long name', 'B'].map((level) => `${level}/2_a.png`)),
      answers,
    );

  test("gives dates in the iPad's time zone, and otherwise in the reader's", () => {
    const text = staircaseLog({ at: '2013-09-11T03:04:05Z' });
    const dateIn = (zone: string) =>
      summaryOf(readLog(text.replace('=UTC', `=${zone}`)), 'America/New_York').split('\n')[1];
    expect(dateIn('Australia/Melbourne')).toBe('Test date: 11/9/2013 13:04:05');
    expect(dateIn('Nowhere')).toBe('Test date: 10/9/2013 23:04:05');
  });

  test('lists numbers in numeric order and then names, in aligned columns', () => {
    expect(summary(mocs('B:1,10:1,a long name:1,9:1,-5:1', 'CCCCC'))).toContain(`
Level       Correct Incorrect Correct(%)
-5                1         0     100.0%
9                 1         0     100.0%
10                1         0     100.0%
B                 1         0     100.0%
a long name       1         0     100.0%
`);
  });

  test("gives a survey question's answer, but not that of a MOCS left after one trial", () => {
    expect(summary(mocs('B:1', 'C'))).toContain('100.0%\nPressed 2 (No (never))\nStart');
    expect(summary(mocs('B:2', 'C'))).toContain(
      '100.0%\nIncomplete: stopped after 1 trials\nStart',
    );
  });

  test("reads version 1's keys, and counts time-outs at the maximum", () => {
    const options = { ...timed({ window: 1 }), start_level: 70, is_practice: 1 };
    const text = staircaseLog({ answers: 'TWT', options })
      .replace('"name"', '"config_name"')
      .replace('"is_practice"', '"practice_configuration"')
      .replace('"maximum_level"', '"staircase_max_level"');
    expect(summary(text)).toContain('Contrast\nPractice: yes\nStaircase: 0\n  Not seen max: 3\n');
  });

  test("gives Watson's threshold for QUEST+, and no number without trials", () => {
    const { answers, threshold } = reference.quest_plus;
    const config = { procedure: 'quest_plus', quest_trials: answers.length, num_buttons: 2 };
    const text = simulatedLog(config, twoButtonSet(range(-40, 0)), answers);
    expect(summary(text)).toMatch(`%\nThreshold: ${threshold} (95% interval -2`);
    expect(summary(firstLines(text, 5))).toContain('No threshold. No trial was answered.');
  });

  test('counts mistimed trials only when there are any', () => {
    const text = staircaseLog({ options: timed({ presentation: 0.1 }) });
    const late = (log: string) => log.replace('frames_dropped=0', 'frames_dropped=1');
    expect(summary(text)).not.toContain('Mistimed');
    expect(summary(late(late(text)))).toContain('\nMistimed trials: 2\n');
    const repeated = late(text).replace('answer_incorrect|(null)', 'ignored_response|1');
    expect(summary(repeated)).toContain('\nMistimed trials: 1 (1 repeated)\n');
  });
});

test("the four charts hold each level's figures, with the population's σ", () => {
  const text = staircaseLog().replace('400.00ms', '900.00ms').replace('400.00ms', '600.00ms');
  const bars = barChartsOf(readLog(text)).map((chart) =>
    chart.bars.map(({ label, text }) => `${label} ${text.join(' ')}`).join(', '),
  );
  expect(bars).toEqual([
    '50 900 σ 0, 54 400 σ 0, 56 400 σ 0, 58 500 σ 100',
    '50 0, 54 0, 56 100, 58 100',
    '1 58, 2 54, 3 56, 4 54',
    '50 1, 54 2, 56 2, 58 2',
  ]);
});
