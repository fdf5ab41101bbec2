// Reading a stepped screen refresh by refresh, with the red and blue stimuli of zip.ts.
import { parseTiming, type StimulusTiming } from '$lib/core/log/stimulus-timing';
import type { PNG } from 'pngjs';
import { pixelAt } from './player';
import { dataOf } from './simulation';
import type { SteppedScreen } from './stepping';

/** Where the first two buttons are on the small screen, in CSS pixels. */
export const BUTTON_1 = { x: 72, y: 180 };
export const BUTTON_2 = { x: 109, y: 180 };

export interface Frame {
  /** Null for the background, 0 for a still, and from 1 for a movie's images. */
  image: number | null;
  buttons: boolean;
}

export function frameIn(shot: PNG): Frame {
  const [red, green, blue] = pixelAt(shot, shot.width / 2, shot.height / 2);
  const [corner] = pixelAt(shot, 121, 352);
  return { image: red === 255 || blue === 255 ? green : null, buttons: corner === 0x6c };
}

export async function onset(screen: SteppedScreen): Promise<Frame> {
  for (;;) {
    const frame = frameIn(await screen.look());
    if (frame.image !== null) return frame;
  }
}

/** The next trial's first refreshes, from its onset. */
export async function film(screen: SteppedScreen, refreshes: number): Promise<Frame[]> {
  const frames = [await onset(screen)];
  while (frames.length < refreshes) frames.push(frameIn(await screen.look()));
  return frames;
}

/** Presses Begin, and steps to the last refresh of the second that follows it. */
export async function begin(screen: SteppedScreen, label = 'Begin'): Promise<void> {
  await screen.choose(label);
  await screen.step(screen.refreshHz);
}

export function timingsIn(log: string): StimulusTiming[] {
  return dataOf(log, 'stimulus_timing').map((data) => parseTiming(data)!);
}
