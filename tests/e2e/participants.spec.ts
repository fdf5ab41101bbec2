import { button, fileOf, link } from '$tests/support/admin';
import { expect, test } from '$tests/support/e2e';
import { staircaseLog } from '$tests/support/logs';

test('a participant is created, edited, found, deleted and restored with their log', async ({
  page,
  server,
  researcher,
}) => {
  const dialog = page.getByRole('dialog');
  const anna = await researcher.api.participants.create.mutate({ username: 'Anna' });
  const ipad = await server.device(researcher);
  const text = staircaseLog({ answers: 'CCW' });
  await ipad.api.sync.uploadLog.mutate({ sourceId: 'first', participant: anna, text });
  await page.goto('/admin/participants');

  await button(page, 'New Participant').click();
  await dialog.getByLabel('Username').fill(' ANNA ');
  await button(dialog, 'Create Participant').click();
  await expect(dialog.getByRole('alert')).toContainText('a participant with the username "Anna"');
  await expect(dialog.getByLabel('Username')).toHaveValue(' ANNA ');
  await dialog.getByLabel('Username').fill('<b>Ben</b>');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Ben</b>');

  await button(page, 'Edit Participant').click();
  await dialog.getByLabel('Username').fill('Ben');
  await dialog.getByLabel('Disabled').check();
  await dialog.getByLabel('Default for the external API').check();
  await button(dialog, 'Save').click();
  await expect(page.getByText('This participant cannot log in')).toBeVisible();

  await link(page.getByRole('main'), 'Participants').click();
  const rows = page.locator('tbody tr');
  await expect(rows).toHaveText([/Anna.*1 log.*\d{4}/s, /Ben\s+Disabled\s+Default.*never/s]);
  await page.getByLabel('Search').fill(' aN');
  await expect(rows).toHaveCount(1);

  await button(rows, 'Delete').click();
  await expect(dialog).toContainText('Their 0 configurations and 1 log go with them');
  await button(dialog, 'Delete').click();
  await expect(rows).toHaveCount(0);
  await link(page, 'Deleted participants').click();
  await button(page, 'Restore').click();
  await button(dialog, 'Restore').click();
  await expect(page.getByText('Nobody to restore')).toBeVisible();
  expect((await researcher.api.logs.list.query({})).logs).toMatchObject([{ username: 'Anna' }]);
});

test('many are added from a pasted list or from a CSV as Excel saves it', async ({
  page,
  researcher,
}) => {
  const dialog = page.getByRole('dialog');
  const toBeAdded = dialog.getByRole('list', { name: 'To be added' }).getByRole('listitem');
  await page.goto('/admin/participants');

  await button(page, 'Add Many').click();
  await dialog.getByLabel('Usernames').fill('P1\nadmin\nP2');
  await expect(dialog.getByRole('alert')).toContainText('Row 2: The username "admin" opens');
  await expect(button(dialog, 'Add')).toBeDisabled();
  await dialog.getByLabel('Usernames').fill('P1\n\n P2 \np1');
  await expect(toBeAdded).toHaveText(['P1', 'P2']);
  await button(dialog, 'Add 2 participants').click();
  await expect(dialog).toBeHidden();

  const csv = '\ufeffSpring study;\r\n;\r\nAge;Username\r\n71;Zoë\r\n68;p2\r\n';
  await button(page, 'Add Many').click();
  await dialog
    .getByLabel('CSV file')
    .setInputFiles(fileOf('list.csv', Buffer.from(csv, 'utf16le')));
  await expect(toBeAdded).toHaveText(['Zoë']);
  await expect(dialog).toContainText('Already participants, and left as they are: p2.');
  await button(dialog, 'Add 1 participant').click();
  await expect(page.getByRole('rowheader')).toHaveText(['P1', 'P2', 'Zoë']);
  expect(await researcher.api.participants.list.query()).toHaveLength(3);
});

test('a stranger is sent to sign in, and then on to the page that they asked for', async ({
  page,
  account,
}) => {
  await page.goto('/admin/participants/no-such-id');
  await page.getByLabel('Email').fill(account.email);
  await page.getByLabel('Password', { exact: true }).fill(account.password);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('That was not found. It may have been deleted.');
  await button(page, 'Sign out').click();
  await expect(page).toHaveURL('/admin/sign-in');
});
