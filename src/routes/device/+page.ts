// Rendered on the iPad alone, so that the service worker can keep one page for every state.
export const ssr = false;
