import { createSite } from '$tests/support/site';
import { startSmtp } from '$tests/support/smtp';
import { expect, onTestFinished, test } from 'vitest';
import { issueAuthority } from '../https/issue';
import { sendMail } from './send-mail';

test("users' text adds no header or recipient, through a local relay that signs its own certificate", async () => {
  const smtp = await startSmtp(await issueAuthority());
  onTestFinished(smtp.close);
  const { services } = await createSite({ smtpUrl: smtp.url });
  const hostile = 'P1\r\nBcc: eve@example.org\r\n.\r\n<b>é</b>';
  const attachments = [{ filename: hostile, content: 'A log' }];
  await sendMail(services, { to: 'ada@example.org', subject: hostile, text: hostile, attachments });

  const { to, raw, text } = await smtp.next();
  expect(to).toEqual(['ada@example.org']);
  expect(raw.split('\r\n\r\n')[0]).not.toMatch(/^Bcc:/m);
  expect(raw).not.toContain('text/html');
  expect(text).toContain(hostile);
});

test('a server without mail says that it sent none', async () => {
  const { services } = await createSite();
  expect(await sendMail(services, { to: 'ada@example.org', subject: '', text: '' })).toBe(false);
});
