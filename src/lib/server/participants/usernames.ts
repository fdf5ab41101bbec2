import { InputError } from '$lib/core/input-error';
import { tidyUsername, usernameFault } from '$lib/core/participants/rules';
import { usernameKey } from '$lib/core/username';
import { listed, quoted } from '$lib/core/words';
import type { Database } from '../database/client';

export interface Username {
  username: string;
  usernameKey: string;
}

export function requireUsername(typed: string): Username {
  const username = tidyUsername(typed);
  const fault = usernameFault(username);
  if (fault) throw new InputError(fault);
  return { username, usernameKey: usernameKey(username) };
}

/** Call it in the transaction that takes the names. `ownerId` may keep the name that it has. */
export async function requireFree(
  db: Pick<Database, 'participant'>,
  usernames: Username[],
  ownerId?: string,
): Promise<void> {
  const wanted = new Set<string>();
  for (const { username, usernameKey } of usernames) {
    if (wanted.has(usernameKey)) {
      throw new InputError(`The username ${quoted(username)} is in the list twice.`);
    }
    wanted.add(usernameKey);
  }
  const holders = await db.participant.findMany({
    where: { usernameKey: { in: [...wanted] } },
    select: { id: true, username: true },
  });
  const taken = holders.filter(({ id }) => id !== ownerId).map(({ username }) => quoted(username));
  if (taken.length === 0) return;
  const subject = taken.length === 1 ? 'a participant' : 'participants';
  throw new InputError(
    `You already have ${subject} with the username ${listed(taken)}. ` +
      'Choose another: capitals and spaces around it make no difference.',
  );
}
