import { test } from '../support/e2e';
import { doMainJob, MOCS_OF_MOVIES, STAIRCASE_OF_STILLS } from '../support/main-job';

test('from an empty database to the reversals of a staircase of stills', async ({
  browser,
  page,
  newServer,
}) => {
  await doMainJob(browser, page, await newServer(), STAIRCASE_OF_STILLS);
});

test('from an empty database to the counts of a MOCS of movies', async ({
  browser,
  page,
  newServer,
}) => {
  await doMainJob(browser, page, await newServer(), MOCS_OF_MOVIES);
});
