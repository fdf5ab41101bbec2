import { LEAD_IN, Timeline, type TimelineSetup } from './timeline';

/**
 * Runs an onset that nobody sees or logs. A browser compiles code when it first runs, which could
 * otherwise make a test's first stimulus late.
 */
export function rehearse({
  config,
  progress,
  refreshHz,
}: Pick<TimelineSetup, 'config' | 'progress' | 'refreshHz'>): void {
  const timeline = new Timeline({
    // With no answer and no time-out, the test's progress stays as it is.
    config: { ...config, responseWindow: null },
    progress,
    refreshHz,
    host: { write() {}, isReady: () => true },
    startMs: 0,
    startEpochMs: 0,
  });
  for (const seconds of [LEAD_IN, LEAD_IN + 1]) timeline.frame(1000 * seconds);
}
