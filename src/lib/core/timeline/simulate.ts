import type { Config } from '../config/config';
import { InputError } from '../input-error';
import { joinLines } from '../log/line';
import { openingLines, type Opening } from '../log/write';
import { quoted } from '../words';
import { Progress } from './progress';
import { toRefreshes } from './refreshes';
import type { Presentation, Scene, Target } from './scene';
import { Timeline } from './timeline';

/** Seconds from a button appearing to the simulated participant pressing it. */
export const SIMULATED_REACTION = 0.4;

/** Correct, wrong, or a time-out. */
export type Answer = 'C' | 'W' | 'T';

/** Gives the answer to a presentation, or null to press exit. */
export type Responder = (presentation: Presentation) => Answer | null;

export function scripted(letters: string): Responder {
  const answers = [...letters.toUpperCase().replace(/[\s,]/g, '')];
  const stray = answers.find((letter) => !'CWT'.includes(letter));
  if (stray) {
    throw new InputError(
      `${quoted(stray)} is not an answer. Use C (correct), W (wrong) or T (time-out).`,
    );
  }
  let given = 0;
  return () => (answers[given++] as Answer | undefined) ?? null;
}

function whyImpossible(config: Config, answer: Answer | null): string | null {
  if (answer === 'T' && config.responseWindow === null) {
    return 'the response window is infinite (infinite_response_window), so no trial times out';
  }
  if (answer === 'W' && config.buttons.length === 1) {
    return 'with one button (num_buttons) there is no wrong one to press; use T';
  }
  return null;
}

function targetFor(
  config: Config,
  scene: Scene,
  shown: Presentation,
  answer: Answer,
): Target | null {
  if (scene.controls === 'next') return { kind: 'next' };
  if (answer === 'T' || scene.controls === 'none') return null;
  if (scene.controls === 'secondary')
    return { kind: 'secondary', button: shown.secondaryImage ?? 1 };
  const correct = config.buttons.length === 1 ? 1 : shown.stimulus.correctButton;
  return { kind: 'main', button: answer === 'C' ? correct : correct === 1 ? 2 : 1 };
}

/** Runs the real timeline on a virtual screen that never drops a frame, and returns the log. */
export function simulate(opening: Opening, respond: Responder, epochMs: number): string {
  const { config, set, seed, device } = opening;
  const lines = openingLines(epochMs, opening);
  const progress = new Progress(config, set, seed);
  const reaction = toRefreshes(SIMULATED_REACTION, device.refreshHz);

  let asked: { shown: Presentation; answer: Answer | null; pressed: boolean } | undefined;
  let refresh = 0;
  let controlsSince = 0;
  const refuse = (number: number, reason: string): never => {
    throw new InputError(`Answer ${number} (${asked?.answer}) is impossible: ${reason}.`);
  };

  const timeline = new Timeline({
    config,
    progress,
    refreshHz: device.refreshHz,
    startMs: 0,
    startEpochMs: epochMs,
    host: {
      write: (line) => lines.push(line),
      isReady: () => true,
      onset(question) {
        const shown = progress.current();
        asked = { shown, answer: respond(shown), pressed: false };
        controlsSince = refresh;
        const reason = whyImpossible(config, asked.answer);
        if (reason) refuse(question, reason);
      },
      checkpoint() {
        if (asked?.answer === 'T' || asked?.pressed) return;
        const window = `the response window (finite_response_window, ${config.responseWindow} s)`;
        refuse(progress.trialsDone, `${window} closes before the press`);
      },
    },
  });

  let scene: Scene = { stimulus: null, controls: 'none' };
  while (!timeline.ended) {
    const nowMs = (++refresh * 1000) / device.refreshHz;
    const touch = (target: Target): boolean =>
      timeline.touch({ target, atMs: nowMs, downMs: nowMs });
    if (asked?.answer === null) {
      touch({ kind: 'exit' });
    } else if (asked && refresh === controlsSince + reaction) {
      const target = targetFor(config, scene, asked.shown, asked.answer);
      if (target && touch(target) && target.kind === 'main') asked.pressed = true;
    }
    const next = timeline.frame(nowMs);
    if (next.controls !== scene.controls) controlsSince = refresh;
    scene = next;
  }
  return joinLines(lines);
}
