import { z } from 'zod';
import type { Prisma } from '../database/generated/client';

export const id = z.string().min(1).max(100);

/** How many of a staircase's last reversals to average. */
export const lastReversals = z.number().int().min(1).max(10_000).optional();

const instant = z.iso
  .datetime({ offset: true })
  .or(z.iso.date())
  .refine(
    (text) => Date.parse(text) < Date.UTC(9999, 11, 31),
    'This is not a date, as in 2025-03-31.',
  );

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

/** A filter as an address spells it, with `true` and `false` or `1` and `0` for its flags. */
export function filterFromQuery(query: URLSearchParams): LogFilter {
  const flag = z.stringbool().optional();
  return logFilter
    .extend({ isPractice: flag, isComplete: flag, deleted: flag })
    .parse(Object.fromEntries(query));
}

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
