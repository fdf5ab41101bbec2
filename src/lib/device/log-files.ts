import JSZip from 'jszip';
import { loadLog } from './store/logs';
import type { StoredLog } from './store/schema';

/** Letters and digits only, so that no name can lead out of a folder or read as a formula. */
function plain(name: string): string {
  const words = name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['unnamed'];
  return [...words.join('-')].slice(0, 25).join('');
}

/** `P01_Glass-staircase_2026-03-02T09-30-00Z_1a2b3c4d.log`. The id keeps any two apart. */
export function logFileName({ id, participant, testName, beginEpochMs }: StoredLog): string {
  const began = `${new Date(beginEpochMs).toISOString().slice(0, 19).replaceAll(':', '-')}Z`;
  const who = plain(participant?.username ?? 'Demo');
  return `${who}_${plain(testName)}_${began}_${id.slice(0, 8)}.log`;
}

export async function zipOfLogs(logs: StoredLog[]): Promise<ArrayBuffer> {
  const zip = new JSZip();
  for (const { id } of logs) {
    const log = await loadLog(id);
    if (log) zip.file(logFileName(log), log.text);
  }
  return zip.generateAsync({ type: 'arraybuffer', compression: 'DEFLATE' });
}
