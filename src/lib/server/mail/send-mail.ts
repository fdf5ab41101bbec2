import { createTransport } from 'nodemailer';
import { isLoopback } from '../http/addresses';
import type { Services } from '../services';

export interface Mail {
  /** One address. */
  to: string;
  subject: string;
  text: string;
  attachments?: { filename: string; content: string | Buffer }[];
}

const PATIENCE_MS = 20_000;

/** Sends plain text. False where the server has no mail; throws where the mail server fails. */
export async function sendMail({ settings }: Services, mail: Mail): Promise<boolean> {
  if (!settings.smtpUrl) return false;
  const transport = createTransport({
    url: settings.smtpUrl,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: PATIENCE_MS,
    // A relay on this computer usually signs its own certificate, and nobody can come between us.
    tls: { rejectUnauthorized: !isLoopback(new URL(settings.smtpUrl).hostname) },
  });
  // As an object, so that a comma in it cannot add a recipient.
  await transport.sendMail({
    ...mail,
    to: { name: '', address: mail.to },
    from: settings.mailFrom,
  });
  return true;
}
