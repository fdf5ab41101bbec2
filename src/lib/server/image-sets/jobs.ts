import { HOUR_MS } from '$lib/core/dates';
import { addDemonstrations } from '../demonstrations/add';
import type { Job } from '../job-runner';
import { mailOwedDecisions } from '../submissions/decide';
import { sweepPacks } from './sweep';

export const IMAGE_SET_JOBS: Job[] = [
  { name: 'Adding the demonstrations', everyMs: HOUR_MS, run: addDemonstrations },
  { name: 'Removing unused packs', everyMs: HOUR_MS, run: sweepPacks },
  { name: 'Mailing gallery decisions', everyMs: HOUR_MS, run: mailOwedDecisions },
];
