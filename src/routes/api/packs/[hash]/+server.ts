import { servePack } from '$lib/server/image-sets/serve-pack';
import { route } from '$lib/server/route';
import type { RequestHandler } from './$types';

export const GET: RequestHandler = route(({ locals, params, request }) =>
  servePack(locals.context, params.hash, request),
);
