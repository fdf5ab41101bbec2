import { DAY_MS } from '$lib/core/dates';
import type { Services } from '../services';

export const RESTORABLE_MS = 30 * DAY_MS;

/** Removes for good the participants who were deleted over 30 days ago, with all that is theirs. */
export async function purgeDeletedParticipants(
  { unscopedDb }: Services,
  now = new Date(),
): Promise<void> {
  const cutoff = new Date(now.getTime() - RESTORABLE_MS);
  await unscopedDb.participant.deleteMany({ where: { deletedAt: { lt: cutoff } } });
}
