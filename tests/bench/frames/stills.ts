import { sum } from '$lib/core/lists';
import { isMistimed } from '$lib/core/log/stimulus-timing';
import { timingsIn } from '../../support/film';
import type { TestServer } from '../../support/server';
import { stillSet } from './images';
import { runJsPsych } from './jspsych';
import { runPsyPad } from './lab';
import { presentationsIn, type Sample } from './observations';

const DURATIONS = [1, 3, 6, 12];

const lengthsIn = (samples: Sample[]): number[] =>
  presentationsIn(samples).map((showings) => sum(showings.map(({ refreshes }) => refreshes)));

/** The two take turns, one duration at a time. A stimulus that was never seen counts as a miss. */
export async function compareStills(server: TestServer, trials: number, slowdown: number) {
  const files = stillSet();
  const turns = [];
  for (const shown of DURATIONS) {
    const schedule = { trials, shown, window: shown + 3, pause: 6 };
    const ours = await runPsyPad(server, files, schedule, slowdown);
    const [psypad, jspsych] = [ours.samples, await runJsPsych(files, schedule, slowdown)].map(
      lengthsIn,
    );
    const logged = timingsIn(ours.log).map((timing) => isMistimed(timing, 'still'));
    const exact = (lengths: number[]): number =>
      lengths.filter((length) => length === shown).length;
    turns.push({
      refreshes: shown,
      psypadExact: exact(psypad!),
      jspsychExact: exact(jspsych!),
      loggedAsMistimed: logged.filter(Boolean).length,
      missesNotLogged: logged.filter((mistimed, trial) => !mistimed && psypad![trial] !== shown)
        .length,
    });
    console.error(`CPU slowed ${slowdown} times:`, turns.at(-1));
  }
  const total = trials * DURATIONS.length;
  return {
    psypad: sum(turns.map((turn) => turn.psypadExact)) / total,
    jspsych: sum(turns.map((turn) => turn.jspsychExact)) / total,
    trials: total,
    missesNotLogged: sum(turns.map((turn) => turn.missesNotLogged)),
    turns,
  };
}
