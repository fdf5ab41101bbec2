import type { ImageSetOutline } from '$lib/core/image-set/outline';
import { randomUUID } from 'node:crypto';
import { range, twoButtonSet } from './outline';
import { createSite } from './site';

/** A MOCS that suits a two-button set with the levels 0 and 2. */
export function mocsNamed(name: string, more: Record<string, unknown> = {}) {
  return { name, num_buttons: 2, questions_per_folder: '0:1,2:1', ...more };
}

/** A researcher with an image set of the levels 0, 2 ... 10, which has an outline and no pack. */
export async function createStudy() {
  const site = await createSite();
  const researcher = await site.researcher();
  const db = site.services.unscopedDb;

  async function addOutline(accountId: string | null, outline: ImageSetOutline, packHash = 'none') {
    const data = { accountId, name: 'Set', packHash, packBytes: 0, warnings: '[]' };
    return (await db.imageSet.create({ data: { ...data, outline: JSON.stringify(outline) } })).id;
  }
  const imageSetId = await addOutline(researcher.account.id, twoButtonSet(range(0, 10, 2)));

  async function addConfiguration(name: string, participantId: string | null = null, more = {}) {
    const options = mocsNamed(name, more);
    return (await researcher.api.configurations.create({ participantId, imageSetId, options })).id;
  }

  async function addLogRow(participantId: string, dates: Record<string, Date>) {
    const flags = { isPractice: false, isComplete: true };
    const owners = { accountId: researcher.account.id, participantId };
    const log = { sourceId: randomUUID(), configurationName: 'Test', startedAt: new Date() };
    await db.log.create({ data: { ...owners, ...flags, ...log, ...dates } });
  }

  return { ...researcher, site, imageSetId, addOutline, addConfiguration, addLogRow };
}
