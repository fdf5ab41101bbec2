/** A callback sooner than this share of a refresh after the last is not a new refresh. */
const TOO_SOON = 0.6;

/** Counts refreshes from the frame callback's timestamps, so that a missed callback still counts. */
export class RefreshClock {
  /** Refreshes since the start. */
  refresh = 0;
  /** The timestamp of the latest one. */
  nowMs: number;
  readonly intervalMs: number;

  constructor(
    readonly refreshHz: number,
    startMs: number,
  ) {
    this.intervalMs = 1000 / refreshHz;
    this.nowMs = startMs;
  }

  /** Returns how many refreshes have passed since the last call: normally 1. */
  tick(nowMs: number): number {
    // Gap by gap, so that a small error in the measured rate never adds up to a refresh.
    const gap = (nowMs - this.nowMs) / this.intervalMs;
    if (gap < TOO_SOON) return 0;
    const elapsed = Math.round(gap);
    this.refresh += elapsed;
    this.nowMs = nowMs;
    return elapsed;
  }

  timeOf(refresh: number): number {
    return this.nowMs + (refresh - this.refresh) * this.intervalMs;
  }
}
