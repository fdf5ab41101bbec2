import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { accountsRouter } from './accounts/router';
import { configurationsRouter } from './configurations/router';
import { devicesRouter } from './devices/router';
import { imageSetsRouter } from './image-sets/router';
import { integrationsRouter } from './integrations/router';
import { logsRouter } from './logs/router';
import { participantsRouter } from './participants/router';
import { siteRouter } from './site/router';
import { submissionsRouter } from './submissions/router';
import { syncRouter } from './sync/router';
import { router } from './trpc';

export const appRouter = router({
  accounts: accountsRouter,
  configurations: configurationsRouter,
  devices: devicesRouter,
  imageSets: imageSetsRouter,
  integrations: integrationsRouter,
  logs: logsRouter,
  participants: participantsRouter,
  site: siteRouter,
  submissions: submissionsRouter,
  sync: syncRouter,
});

export type AppRouter = typeof appRouter;
export type Inputs = inferRouterInputs<AppRouter>;
export type Outputs = inferRouterOutputs<AppRouter>;
