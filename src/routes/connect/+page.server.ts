import type { PageServerLoad } from './$types';

// It is read on an iPad that does not trust us yet, and needs no script.
export const csr = false;

export const load: PageServerLoad = ({ locals, url }) => {
  const { https } = locals.context.services.settings;
  return {
    mustTrust: https === 'authority',
    appUrl: https === 'off' ? '/device' : `https://${url.host}/device`,
  };
};
