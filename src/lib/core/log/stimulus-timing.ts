import { formatPairs, parsePairs } from './line';

/** A trial's own report on its timing. Frames here are screen refreshes. */
export interface StimulusTiming {
  /** Since Begin. */
  onsetMs: number;
  /** Null where the stimulus stays until the answer. */
  framesPlanned: number | null;
  framesShown: number;
  framesDropped: number;
  /** How much the pause before this trial grew, because its stimulus was not ready. */
  pauseExtraFrames: number;
}

export function formatTiming(timing: StimulusTiming): string {
  return formatPairs({
    onset_ms: timing.onsetMs.toFixed(2),
    frames_planned: timing.framesPlanned ?? undefined,
    frames_shown: timing.framesShown,
    frames_dropped: timing.framesDropped,
    pause_extra_frames: timing.pauseExtraFrames || undefined,
  });
}

/** Null for a line that was cut short. */
export function parseTiming(data: string): StimulusTiming | null {
  const pairs = parsePairs(data);
  const read = (key: string): number => Number.parseFloat(pairs.get(key) ?? '');
  const timing = {
    onsetMs: read('onset_ms'),
    framesPlanned: pairs.has('frames_planned') ? read('frames_planned') : null,
    framesShown: read('frames_shown'),
    framesDropped: read('frames_dropped'),
    pauseExtraFrames: read('pause_extra_frames') || 0,
  };
  return Object.values(timing).some(Number.isNaN) ? null : timing;
}

/**
 * Whether a stimulus missed its planned refreshes. One that an answer cut short did not, and a
 * still that stays until the answer has none to miss.
 */
export function isMistimed(timing: StimulusTiming, kind: 'still' | 'movie'): boolean {
  if (timing.framesPlanned === null) return kind === 'movie' && timing.framesDropped > 0;
  return timing.framesDropped > 0 || timing.framesShown > timing.framesPlanned;
}
