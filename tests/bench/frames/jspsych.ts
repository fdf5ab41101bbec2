import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Files } from '../../support/zip';
import { beside, inNewBrowser, slowDown, startObserving, takeSamples, type Schedule } from './lab';
import { REFRESH_MS, type Sample } from './observations';

const SCRIPTS = ['jspsych', '@jspsych/plugin-preload', '@jspsych/plugin-image-keyboard-response'];

const installed = (path: string): string => beside(`../../../node_modules/${path}`);

/** Runs jsPsych's image plugin as its documentation shows, with its defaults and preloading. */
export async function runJsPsych(
  files: Files,
  schedule: Schedule,
  slowdown: number,
): Promise<Sample[]> {
  const site = createServer(({ url = '' }, response) => {
    const image = files[url.slice(1)];
    response.writeHead(200, {
      'content-type': image ? 'image/png' : 'text/html',
      'cache-control': 'max-age=3600',
    });
    response.end(image ?? '<!doctype html><body style="background: #808080">');
  }).listen(0, '127.0.0.1');
  await once(site, 'listening');

  const paths = Object.keys(files);
  const trials = Array.from({ length: schedule.trials }, (_, index) => ({
    stimulus: paths[index % paths.length],
    choices: 'NO_KEYS',
    stimulus_duration: schedule.shown * REFRESH_MS,
    trial_duration: schedule.window * REFRESH_MS,
    post_trial_gap: schedule.pause * REFRESH_MS,
  }));

  return inNewBrowser(async (page) => {
    await page.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}/`);
    await page.addStyleTag({ path: installed('jspsych/css/jspsych.css') });
    for (const name of SCRIPTS)
      await page.addScriptTag({ path: installed(`${name}/dist/index.browser.min.js`) });
    await sleep(2000);
    await slowDown(page, slowdown);
    await startObserving(page);
    await page.evaluate(`initJsPsych().run([
      { type: jsPsychPreload, auto_preload: true, post_trial_gap: 1000 },
      ...${JSON.stringify(trials)}.map((trial) => ({ type: jsPsychImageKeyboardResponse, ...trial })),
    ])`);
    return takeSamples(page);
  }).finally(() => site.close());
}
