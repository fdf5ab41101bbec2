import { z } from 'zod';
import { counted } from './words';

const count = z.number().int().min(0).max(1_000_000);

/** What [Check this iPad] measured. Frames here are screen refreshes. */
export const deviceCheckSchema = z.object({
  refreshHz: z.number().positive().max(2000),
  /** The refreshes that a movie ran for, and how many of them had no new image. */
  movieFrames: count,
  droppedFrames: count,
  /** The smallest step of the clock that times touches. */
  clockStepMs: z.number().min(0).max(10_000),
  /** The most that any value changed, out of 255, between a PNG and the canvas. */
  pixelError: z.number().int().min(0).max(255),
  widthPx: count,
  heightPx: count,
  pixelRatio: z.number().positive().max(100),
});

export type DeviceCheck = z.infer<typeof deviceCheckSchema>;

export type Grade = 'good' | 'fair' | 'poor';

export interface Finding {
  grade: Grade;
  subject: string;
  text: string;
}

export interface Verdict {
  /** That of the worst finding. */
  grade: Grade;
  summary: string;
  findings: Finding[];
}

const SUMMARIES: Record<Grade, string> = {
  good: 'Good for any test, including brief stimuli and movies.',
  fair: 'Good for stills. Watch for mistimed trials with brief stimuli and movies.',
  poor: 'Not fit for testing as it is.',
};

type Judgement = [Grade, string];

function refreshRate({ refreshHz }: DeviceCheck): Judgement {
  const rate = `${Math.round(refreshHz)} refreshes a second.`;
  if (refreshHz >= 58) return ['good', rate];
  return ['poor', `Only ${rate} Turn off Low Power Mode, or let the iPad cool down.`];
}

function movies({ movieFrames, droppedFrames }: DeviceCheck): Judgement {
  const dropped = `${droppedFrames || 'None'} of ${counted(movieFrames, 'frame')} dropped.`;
  if (droppedFrames <= 0.001 * movieFrames) return ['good', dropped];
  const grade = droppedFrames <= 0.05 * movieFrames ? 'fair' : 'poor';
  return [grade, `${dropped} Close other apps, restart the iPad and check again.`];
}

function clock({ clockStepMs }: DeviceCheck): Judgement {
  const steps = `Times are measured in steps of ${Number(clockStepMs.toPrecision(2))} ms.`;
  if (clockStepMs <= 1.01) return ['good', steps];
  return [
    clockStepMs <= 4 ? 'fair' : 'poor',
    `${steps} Turn off any privacy setting that coarsens the clock.`,
  ];
}

function pixels({ pixelError }: DeviceCheck): Judgement {
  if (pixelError === 0) return ['good', 'Every value was drawn as it is stored.'];
  return [
    'poor',
    `Values changed by up to ${pixelError} in 255. ` +
      'Turn off Private Browsing and fingerprinting protection, which add noise, and check again.',
  ];
}

export function verdictOf(check: DeviceCheck): Verdict {
  const judges = { 'Refresh rate': refreshRate, Movies: movies, Clock: clock, Pixels: pixels };
  const findings = Object.entries(judges).map(([subject, judge]) => {
    const [grade, text] = judge(check);
    return { grade, subject, text };
  });
  const grade =
    (['poor', 'fair'] as const).find((bad) => findings.some((one) => one.grade === bad)) ?? 'good';
  return { grade, summary: SUMMARIES[grade], findings };
}
