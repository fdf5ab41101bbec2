import type { Connection } from '../store/schema';
import { readSetting, writeSetting } from '../store/settings';
import { server } from './server';

/** Sends the result of Check this iPad, if one is waiting. */
export async function sendCheck({ token }: Connection): Promise<void> {
  const result = await readSetting('unsentCheck');
  if (!result) return;
  await server(token).devices.reportCheck.mutate({ result });
  await writeSetting('unsentCheck', null);
}
