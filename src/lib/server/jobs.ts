import { forgetExpiredTokens } from './accounts/one-time-tokens';
import type { Job } from './job-runner';

const HOUR = 3_600_000;

/** Everything that the server does in the background. */
export const JOBS: Job[] = [
  { name: 'Forgetting expired tokens', everyMs: HOUR, run: forgetExpiredTokens },
];
