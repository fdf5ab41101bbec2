import { button, card, fileOf, importImages, link } from '$tests/support/admin';
import { expect, test } from '$tests/support/e2e';
import { readFile } from 'node:fs/promises';

const MOCS = { num_buttons: 2, questions_per_folder: '0:1,2:1' };

test("a participant's tests are duplicated, reordered and deleted, and the week follows", async ({
  page,
  researcher: { api },
  account,
}) => {
  const { id: imageSetId } = await importImages(account);
  const { id: participantId } = await api.participants.create.mutate({ username: 'anna' });
  for (const options of [
    { name: 'Acuity' },
    { name: 'Motion', day_of_week_tue: 0 },
    { name: 'Warm-up', is_practice: 1 },
    { name: 'Old', enabled: 0 },
  ]) {
    await api.configurations.create.mutate({
      participantId,
      imageSetId,
      options: { ...MOCS, ...options },
    });
  }
  const sessionsOn = (day: string) => page.getByRole('row', { name: day }).getByRole('cell');
  await page.goto(`/admin/participants/${participantId}`);
  await expect(sessionsOn('Monday')).toHaveText(['Acuity → Motion', 'Warm-up']);
  await expect(sessionsOn('Tuesday')).toHaveText(['Acuity', 'Warm-up']);

  await button(card(page, 'Acuity'), 'Move down').press('Enter');
  await expect(sessionsOn('Monday').first()).toHaveText('Motion → Acuity');
  await expect(button(card(page, 'Acuity'), 'Move down')).toBeFocused();

  await button(card(page, 'Motion'), 'Duplicate').click();
  await expect(sessionsOn('Monday').first()).toHaveText('Motion → Motion (copy) → Acuity');
  await button(card(page, 'Acuity'), 'Delete').click();
  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(sessionsOn('Tuesday').first()).toHaveText('No tests');
});

test('a test goes to the gallery, and from there to many participants', async ({
  page,
  researcher: { api },
  account,
}) => {
  const { id: imageSetId } = await importImages(account);
  const [anna, ben] = await api.participants.createMany.mutate({ usernames: ['anna', 'ben'] });
  const add = (participantId: string | null, title: string) =>
    api.configurations.create.mutate({
      participantId,
      imageSetId,
      options: { ...MOCS, name: 'Acuity', title },
    });
  const titlesOf = async (participantId: string | null) =>
    (await api.configurations.list.query({ participantId })).map(({ options }) => options.title);
  await add(anna!.id, 'new');
  await add(ben!.id, 'old');
  await add(null, 'old');

  await page.goto(`/admin/participants/${anna!.id}`);
  await button(page, 'Save to Gallery').click();
  await page.getByLabel('Overwrite existing configurations').check();
  await button(page.getByRole('dialog'), 'Save to Gallery').click();
  await expect(page.getByText('Saved “Acuity” to your private gallery.')).toBeVisible();
  expect([await titlesOf(null), await titlesOf(ben!.id)]).toEqual([['new'], ['old']]);

  await link(page, 'Configuration Gallery').click();
  await link(card(page, 'Acuity'), 'Import to Participants').click();
  await button(page, 'Import From Gallery').click();
  await expect(page.getByRole('alert')).toHaveText('Tick at least one participant.');
  await page.getByRole('group', { name: 'Participants' }).getByLabel('Select all').check();
  await page.getByLabel('Overwrite existing configurations').check();
  await button(page, 'Import From Gallery').click();
  await expect(page.getByText('Imported 1 configuration to 2 participants')).toBeVisible();
  expect([await titlesOf(anna!.id), await titlesOf(ben!.id)]).toEqual([['new'], ['new']]);
});

test('a configuration is downloaded as JSON, and uploaded again after a change', async ({
  page,
  researcher: { api },
  account,
}) => {
  const { id: imageSetId } = await importImages(account);
  await api.configurations.create.mutate({ imageSetId, options: { ...MOCS, name: 'Größe' } });
  const dialog = page.getByRole('dialog');
  await page.goto('/admin/gallery');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Download').click(),
  ]);
  const json = await readFile(await download.path(), 'utf8');
  const choose = (content: string | Buffer) =>
    dialog.getByLabel('Configuration file').setInputFiles(fileOf('test.json', content));

  await button(page, 'Upload JSON').click();
  await choose(json.slice(0, 50));
  await expect(dialog).toContainText('test.json: The configuration is not valid JSON');
  await choose(json.replace('"title"', '"titel"'));
  await button(dialog, 'Upload').click();
  await expect(dialog.getByRole('alert')).toContainText('titel: Unknown key');
  await choose(Buffer.from(json.replaceAll('\n', '\r\n'), 'latin1'));
  await expect(dialog).toContainText('read as Western European. If “Größe” looks wrong');
  await button(dialog, 'Upload').click();

  await expect(card(page, 'Größe')).toHaveCount(2);
  const [original, uploaded] = await api.configurations.list.query({});
  expect(uploaded).toMatchObject({ options: original!.options, imageSet: { id: imageSetId } });
});
