import { HOUR_MS } from '$lib/core/dates';
import { summaryOf } from '$lib/core/analysis/summary';
import { InputError } from '$lib/core/input-error';
import { LINE_BREAKS } from '$lib/core/log/line';
import { tryReadLog } from '../logs/describe';
import { getLog } from '../logs/list';
import { sendMail, type Mail } from '../mail/send-mail';
import type { Services } from '../services';
import { readSite } from '../site/site';
import { sendWebhook } from './webhook';

const FIRST_RETRY_MS = 5000;
const LONGEST_RETRY_MS = 6 * HOUR_MS;
/** For one destination in one round, so that a long queue does not hold up the others. */
const MOST_AT_A_TIME = 25;

interface Destination {
  id: string;
  kind: string;
  address: string;
}

type Log = Awaited<ReturnType<typeof getLog>>;

export function retryDelayMs(attempts: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** (attempts - 1), LONGEST_RETRY_MS);
}

function mailOf(log: Log, to: string): Mail {
  const who = log.username ?? 'Demo mode';
  const read = tryReadLog(log.text);
  return {
    to,
    subject: `PsyPad log: ${who}, ${log.configurationName}`.replace(LINE_BREAKS, ' '),
    text: `Participant: ${who}\n\n${read ? summaryOf(read) : ''}\nThe log is attached.\n`,
    attachments: [{ filename: `${log.id}.log`, content: Buffer.from(log.text) }],
  };
}

async function send(
  services: Services,
  to: Destination,
  log: Log,
  stopping: AbortSignal,
): Promise<void> {
  if (to.kind === 'webhook') {
    const { allowPrivateWebhooks: allowPrivate } = await readSite(services);
    const form = { participant: log.username ?? '', content: log.text };
    await sendWebhook(to.address, form, { allowPrivate, stopping });
  } else if (!(await sendMail(services, mailOf(log, to.address)))) {
    throw new InputError('This server is not set up to send mail.');
  }
}

async function deliverTo(
  services: Services,
  to: Destination,
  stopping: AbortSignal,
): Promise<void> {
  const db = services.unscopedDb;
  const due = await db.delivery.findMany({
    where: { destinationId: to.id, nextAttemptAt: { lte: new Date() }, log: { deletedAt: null } },
    orderBy: { nextAttemptAt: 'asc' },
    take: MOST_AT_A_TIME,
    select: { id: true, logId: true, attempts: true },
  });
  for (const { id, logId, attempts } of due) {
    if (stopping.aborted) return;
    try {
      await send(services, to, await getLog(db, logId), stopping);
    } catch (error) {
      if (stopping.aborted) return;
      const data = {
        attempts: attempts + 1,
        nextAttemptAt: new Date(Date.now() + retryDelayMs(attempts + 1)),
        lastError: (error as Error).message.slice(0, 500),
      };
      await db.delivery.updateMany({ where: { id }, data });
      // The rest get their turn in the next round, ahead of this one.
      return;
    }
    await db.delivery.deleteMany({ where: { id } });
  }
}

/** One round of sending. A delivery stays in the database until it succeeds, so restarts lose none. */
export async function deliverDue(services: Services, stopping: AbortSignal): Promise<void> {
  const destinations = await services.unscopedDb.destination.findMany({
    where: {
      account: { disabled: false },
      deliveries: { some: { nextAttemptAt: { lte: new Date() } } },
    },
    select: { id: true, kind: true, address: true },
  });
  await Promise.all(destinations.map((to) => deliverTo(services, to, stopping)));
}
