import { admit } from '$lib/server/access';
import { downloadLog } from '$lib/server/logs/export';
import { route } from '$lib/server/route';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = route(({ locals, params }) =>
  downloadLog(admit(locals.context, 'script').db, params.logId),
);
