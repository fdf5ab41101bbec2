import { building } from '$app/environment';
import { contextOf } from '$lib/server/http/caller';
import { isCrossSite } from '$lib/server/http/cross-site';
import { handover } from '$lib/server/http/handover';
import { startJobs } from '$lib/server/job-runner';
import { JOBS } from '$lib/server/jobs';
import { json, type Handle, type HandleServerError, type ServerInit } from '@sveltejs/kit';

// Here and not in the command, so that a job and a route share the state of any module.
export const init: ServerInit = () => {
  if (!building) handover().stopJobs = startJobs(handover().services, JOBS);
};

export const handle: Handle = async ({ event, resolve }) => {
  if (building) return resolve(event);
  const { services } = handover();
  if (isCrossSite(event.request, services.settings.publicUrl)) {
    return json({ error: 'A request from another site was refused.' }, { status: 403 });
  }
  event.locals.context = await contextOf(services, event);
  // Preloads go in a header, which grows past what nginx takes by default, and it then answers 502.
  return resolve(event, { preload: () => false });
};

export const handleError: HandleServerError = ({ error, status }) => {
  // The request log already has a line for a page that does not exist.
  if (status >= 500) console.error(error);
};
