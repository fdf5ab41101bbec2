import type { HandleClientError } from '@sveltejs/kit';
import { config } from 'zod/v4/core';

// Otherwise zod tries `new Function`, which the Content Security Policy refuses.
config({ jitless: true });

/** A procedure that fails in a page's `load` has already said why, in words that are fit to show. */
export const handleError: HandleClientError = ({ error, status }) => {
  if (error instanceof Error && error.name === 'TRPCClientError') return { message: error.message };
  if (status === 404) return { message: 'There is no page at this address.' };
  console.error(error);
  return { message: 'Something went wrong in the browser. Reload the page to try again.' };
};
