import { trialRows, TRIALS_HEADER } from '$lib/core/analysis/trial-columns';
import { eachLog } from './logs';

export async function trials(paths: string[]): Promise<void> {
  let header = TRIALS_HEADER;
  await eachLog(paths, (named) => {
    process.stdout.write(header + trialRows(named));
    header = '';
  });
}
