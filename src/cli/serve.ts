import { signUpState } from '$lib/server/accounts/sign-up';
import { lockDataFolder } from '$lib/server/data-folder';
import { migrate } from '$lib/server/database/migrate';
import { inFrontOf } from '$lib/server/http/front';
import { listen } from '$lib/server/http/listen';
import { loadApp } from '$lib/server/http/load-app';
import { openServices } from '$lib/server/services';
import { readSettings, type ServeOptions } from '$lib/server/settings';

export async function serve(options: ServeOptions): Promise<void> {
  const settings = readSettings(options);
  const unlock = await lockDataFolder(settings.dataDir);
  await migrate(settings.dataDir);
  const services = await openServices(settings);
  const app = await loadApp(services);
  try {
    const listener = await listen(settings, inFrontOf(app.handler, settings));
    const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
    const url = `http://localhost:${listener.port}`;
    if ((await signUpState(services)) === 'setup') {
      console.log(
        `Create the site administrator: ${url}/admin/sign-up?setup=${services.setupToken}`,
      );
    }
    console.log(`PsyPad is running at ${url}`);
    await stopped;
    await listener.close();
  } finally {
    await app.stopJobs();
    await services.unscopedDb.$disconnect();
    await unlock();
  }
}
