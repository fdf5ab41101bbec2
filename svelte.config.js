import adapter from '@sveltejs/adapter-node';

// The one style attribute allowed: that of the element with which SvelteKit announces a new page.
const ANNOUNCER_STYLE = 'sha256-S8qMpvofolR8Mpjy4kQvEm7m1q8clzU4dfDH0AmvZjo=';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    // `psypad serve` sets the adapter's variables. The prefix keeps a stray ORIGIN from doing so.
    adapter: adapter({ precompress: false, envPrefix: 'PSYPAD_ADAPTER_' }),
    alias: { $tests: 'tests' },
    serviceWorker: { register: false },
    // SvelteKit's check covers only forms and refuses scripts. Ours is in http/cross-site.ts.
    csrf: { trustedOrigins: ['*'] },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        // Face detection is WebAssembly.
        'script-src': ['self', 'wasm-unsafe-eval'],
        'style-src': ['self'],
        'style-src-attr': ['unsafe-hashes', ANNOUNCER_STYLE],
        'img-src': ['self', 'blob:', 'data:'],
        'media-src': ['self', 'blob:'],
        'worker-src': ['self'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['self'],
        'frame-ancestors': ['self'],
      },
    },
  },
};
