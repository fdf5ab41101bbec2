import { addDemonstrations } from '../demonstrations/add';
import type { Job } from '../job-runner';
import { mailOwedDecisions } from '../submissions/decide';
import { sweepPacks } from './sweep';

const HOUR = 3_600_000;

export const IMAGE_SET_JOBS: Job[] = [
  { name: 'Adding the demonstrations', everyMs: HOUR, run: addDemonstrations },
  { name: 'Removing unused packs', everyMs: HOUR, run: sweepPacks },
  { name: 'Mailing gallery decisions', everyMs: HOUR, run: mailOwedDecisions },
];
