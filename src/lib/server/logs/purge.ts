import { RESTORABLE_MS } from '../participants/purge';
import type { Services } from '../services';

/** Removes for good the logs that were deleted over 30 days ago. */
export async function purgeDeletedLogs({ unscopedDb }: Services): Promise<void> {
  const cutoff = new Date(Date.now() - RESTORABLE_MS);
  await unscopedDb.log.deleteMany({ where: { deletedAt: { lt: cutoff } } });
}
