import { quoted } from '$lib/core/words';
import { messageOf } from '$lib/ui/action.svelte';
import type { StoredParticipant } from '../store/schema';
import { findParticipant } from '../store/tests';
import { downloadParticipant, type Watcher } from './fetch-tests';
import { isRevoked, UNREACHABLE } from './server';

export interface Login {
  participant: StoredParticipant;
  /** Why these are the stored tests and not the server's latest. Null when they are the latest. */
  stale: string | null;
}

/** Short enough that a participant is in within three seconds, server or no server. */
const LOGIN_PATIENCE_MS = 2500;
const WHAT_TO_DO = 'Check the spelling, or ask the person who gave you this iPad.';

function whyStale(error: unknown, { signal }: Watcher): string {
  if (signal.aborted) return 'The download was cancelled.';
  if (isRevoked(error)) return 'This iPad has been disconnected. Please tell the researcher.';
  const message = messageOf(error);
  return message === UNREACHABLE ? 'The server cannot be reached just now.' : message;
}

async function latestOrStored(token: string, username: string, watcher: Watcher): Promise<Login> {
  const name = quoted(username.trim());
  const stored = await findParticipant(username);
  // With nothing to fall back on, a slow server is worth waiting for.
  const patienceMs = stored ? LOGIN_PATIENCE_MS : undefined;
  let participant: StoredParticipant | null;
  try {
    participant = await downloadParticipant(token, username, watcher, patienceMs);
  } catch (cause) {
    const stale = whyStale(cause, watcher);
    if (stored) return { participant: stored, stale };
    throw new Error(`${stale}\nThere are no tests for ${name} on this iPad yet. ${WHAT_TO_DO}`, {
      cause,
    });
  }
  if (!participant) throw new Error(`Nobody has the username ${name}. ${WHAT_TO_DO}`);
  return { participant, stale: null };
}

/** Throws a plain message for someone who is unknown or disabled. */
export async function logIn(token: string, username: string, watcher: Watcher): Promise<Login> {
  const login = await latestOrStored(token, username, watcher);
  if (!login.participant.disabled) return login;
  throw new Error(
    `Testing has been switched off for ${quoted(login.participant.username)}. Please ask the person who gave you this iPad.`,
  );
}
