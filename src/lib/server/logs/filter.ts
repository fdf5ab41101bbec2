import { z } from 'zod';
import type { Prisma } from '../database/generated/client';

export const id = z.string().min(1).max(100);

const instant = z.iso
  .datetime({ offset: true })
  .or(z.iso.date())
  .refine((text) => /^\d{4}-/.test(new Date(text).toISOString()), 'This date is out of range.');

/** Which logs a list or an export holds. With nothing given, all that are not deleted. */
export const logFilter = z.object({
  participantId: id.optional(),
  kind: z.enum(['participant', 'demo', 'unassigned']).optional(),
  /** When the test started: from this instant, and before that one. A bare date is in UTC. */
  from: instant.optional(),
  before: instant.optional(),
  /** When the server received it, which lets a script fetch only what is new. */
  receivedFrom: instant.optional(),
  configurationName: z.string().max(1000).optional(),
  isPractice: z.boolean().optional(),
  isComplete: z.boolean().optional(),
  /** Those that can be restored, instead. */
  deleted: z.boolean().optional(),
});

export type LogFilter = z.infer<typeof logFilter>;

const dateOf = (text: string | undefined): Date | undefined => (text ? new Date(text) : undefined);

export function whereOf(filter: LogFilter): Prisma.LogWhereInput {
  const { participantId, kind, configurationName, isPractice, isComplete } = filter;
  return {
    participantId,
    kind,
    configurationName,
    isPractice,
    isComplete,
    deletedAt: filter.deleted ? { gte: new Date(0) } : null,
    startedAt: { gte: dateOf(filter.from), lt: dateOf(filter.before) },
    receivedAt: { gte: dateOf(filter.receivedFrom) },
    // A deleted participant's logs go, and come back, with them.
    NOT: { participant: { is: { deletedAt: { not: null } } } },
  };
}
