import { quoted } from '$lib/core/words';
import type { Database } from '../database/client';

/** A configuration that uses an image set. */
export interface User {
  id: string;
  name: string;
  options: string;
  /** Null for one in a gallery. */
  participant: { id: string; username: string; deletedAt: Date | null } | null;
}

export function usersOf(db: Pick<Database, 'configuration'>, imageSetId: string): Promise<User[]> {
  return db.configuration.findMany({
    where: { imageSetId },
    select: {
      id: true,
      name: true,
      options: true,
      participant: { select: { id: true, username: true, deletedAt: true } },
    },
    orderBy: [{ participant: { username: 'asc' } }, { name: 'asc' }],
  });
}

export function describeUser({ name, participant }: User): string {
  if (!participant) return `${quoted(name)} in the gallery`;
  const state = participant.deletedAt ? ' (deleted, but can still be restored)' : '';
  return `${quoted(name)} of participant ${quoted(participant.username)}${state}`;
}
