import type { Config } from '../config/config';

/** The nearest whole number of refreshes. */
export function toRefreshes(seconds: number, refreshHz: number): number {
  // The nudge makes halves round up, whatever noise a float32 or a division has left in them.
  return Math.round(seconds * refreshHz + 1e-5);
}

/** For anything that is shown, which cannot last less than one refresh. */
export function toShownRefreshes(seconds: number, refreshHz: number): number {
  return Math.max(1, toRefreshes(seconds, refreshHz));
}

export interface InexactDuration {
  what: string;
  wantedSeconds: number;
  actualSeconds: number;
}

/** The durations that this refresh rate cannot give to within 10% of their length. */
export function inexactDurations(
  config: Config,
  refreshHz: number,
  { hasMovies }: { hasMovies: boolean },
): InexactDuration[] {
  const durations = [
    ['The presentation time', config.presentationTime, toShownRefreshes],
    ['Each movie image', hasMovies ? config.movieImageTime : null, toShownRefreshes],
    ['The button delay', config.secondaryButtons ? null : config.buttonDelay, toRefreshes],
    ['The response window', config.responseWindow, toShownRefreshes],
  ] as const;
  return durations.flatMap(([what, wantedSeconds, round]) => {
    if (!wantedSeconds) return [];
    const actualSeconds = round(wantedSeconds, refreshHz) / refreshHz;
    const inexact = Math.abs(actualSeconds - wantedSeconds) > 0.1 * wantedSeconds + 1e-9;
    return inexact ? [{ what, wantedSeconds, actualSeconds }] : [];
  });
}
