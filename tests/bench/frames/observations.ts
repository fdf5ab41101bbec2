// Turns what the observer saw into refreshes.

/** Headless Chromium's own rate. */
export const REFRESH_MS = 1000 / 60;

export interface Sample {
  /** The refresh that the frame was begun for. */
  frameMs: number;
  /** When it was ready to paint. */
  drawnMs: number;
  /** The number in the middle of the image, or null for the background. */
  image: number | null;
}

/** One image's time on screen. */
export interface Showing {
  image: number;
  refreshes: number;
}

/** The images of each presentation, in order. */
export function presentationsIn(samples: Sample[]): Showing[][] {
  const presentations: Showing[][] = [];
  samples.slice(0, -1).forEach((sample, index) => {
    const [before, after] = [samples[index - 1], samples[index + 1]!];
    if (sample.image === null) return;
    if (typeof before?.image !== 'number') presentations.push([]);
    const showings = presentations.at(-1)!;
    if (sample.image !== before?.image) showings.push({ image: sample.image, refreshes: 0 });
    const gap = Math.round((after.frameMs - sample.frameMs) / REFRESH_MS);
    showings.at(-1)!.refreshes += gap + lateness(after) - lateness(sample);
  });
  return presentations;
}

/** A frame that was not ready until after the next refresh is seen that much later. */
function lateness({ frameMs, drawnMs }: Sample): number {
  return Math.max(0, Math.floor((drawnMs - frameMs) / REFRESH_MS));
}
