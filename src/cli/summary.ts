import { summaryOf } from '$lib/core/analysis/summary';
import { eachLog } from './logs';

export async function summary(paths: string[]): Promise<void> {
  let separator = '';
  await eachLog(paths, ({ log }) => {
    process.stdout.write(separator + summaryOf(log));
    separator = '\n';
  });
}
