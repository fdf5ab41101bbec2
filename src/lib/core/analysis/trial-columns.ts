import { csvHeader, csvRows, type Columns } from '../csv';
import { isoTime } from '../dates';
import type { LoggedTrial, TestLog } from '../log/read';

/** A log, with what a file or the site knows of it. */
export interface NamedLog {
  /** Its file's name, or its id on the site. */
  name: string;
  /** The username. A log's text does not hold it. */
  participant?: string | null;
  log: TestLog;
}

// Scripts count columns, so a new one goes at the end.
const COLUMNS: Columns<NamedLog & { trial: LoggedTrial }> = {
  log: ({ name }) => name,
  trial: ({ trial }) => trial.number,
  staircase: ({ trial }) => trial.staircase,
  level: ({ trial }) => trial.level,
  image: ({ trial }) => trial.image,
  button: ({ trial }) => trial.press?.button,
  correct: ({ trial }) => trial.correct,
  timed_out: ({ trial }) => trial.press === null,
  reversal: ({ trial }) => trial.reversal,
  reaction_ms: ({ trial }) => trial.reactionMs?.toFixed(2),
  mistimed: ({ trial }) => trial.timing && trial.mistimed,
  onset_ms: ({ trial }) => trial.timing?.onsetMs.toFixed(2),
  frames_planned: ({ trial }) => trial.timing?.framesPlanned,
  frames_shown: ({ trial }) => trial.timing?.framesShown,
  frames_dropped: ({ trial }) => trial.timing?.framesDropped,
  shown_at: ({ trial }) => isoTime(trial.at),
  practice: ({ log }) => log.isPractice,
  participant: ({ participant }) => participant,
  configuration: ({ log }) => log.name,
  button_label: ({ trial }) => trial.press?.label,
};

export const TRIALS_HEADER = csvHeader(COLUMNS);

export function trialRows(named: NamedLog): string {
  return csvRows(
    COLUMNS,
    named.log.trials.map((trial) => ({ ...named, trial })),
  );
}
