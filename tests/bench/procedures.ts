// How many trials QUEST+ and a 1-wrong, 3-right staircase need for the same precision.
// It is seeded and not timed, so every machine prints the same table.
import { parseConfig, type RawConfig } from '$lib/core/config/parse';
import { dryRun } from '$lib/core/dry-run/dry-run';
import { observerFor } from '$lib/core/dry-run/observer';
import { sum } from '$lib/core/lists';
import { range, twoButtonSet } from '../support/outline';

const SET = twoButtonSet(range(-40, 0));
const THRESHOLDS = [-27.7, -23.9, -20.1, -16.3, -12.5];
const OBSERVERS_EACH = 400;
/** σ is 3 dB, which is close to the Weibull slope of 3.5 that QUEST+ assumes. */
const SLOPE = 1 / 3;

/** Mean trials, and the root-mean-square error from the point that the procedure aims at. */
function measure(raw: RawConfig) {
  const config = parseConfig({ num_buttons: 2, ...raw });
  const reports = THRESHOLDS.map((threshold) =>
    dryRun(config, SET, observerFor(config, threshold, SLOPE), OBSERVERS_EACH),
  );
  const meanOf = (read: (report: (typeof reports)[number]) => number) =>
    sum(reports.map(read)) / reports.length;
  return {
    trials: meanOf(({ trials }) => trials.mean),
    error: Math.sqrt(meanOf(({ estimates: [{ bias, spread }] }) => bias! ** 2 + spread! ** 2)),
  };
}

function staircase(reversals: number) {
  return measure({
    procedure: 'staircase',
    start_level: -8,
    minimum_level: -40,
    maximum_level: 0,
    number_of_reversals: reversals,
    delta_values: [4, 4, ...Array(reversals - 2).fill(2)].join(','),
    hits_to_finish: 10,
    num_wrong_to_get_easier: 1,
    num_correct_to_get_harder: 3,
  });
}

console.log('| Reversals | Error (dB) | Staircase trials | QUEST+ trials |\n|---|---|---|---|');
let questTrials = 10;
for (const reversals of [6, 8, 12, 20]) {
  const { trials, error } = staircase(reversals);
  while (measure({ procedure: 'quest_plus', quest_trials: questTrials }).error > error)
    questTrials += 2;
  console.log(`| ${reversals} | ${error.toFixed(2)} | ${trials.toFixed(0)} | ${questTrials} |`);
}
