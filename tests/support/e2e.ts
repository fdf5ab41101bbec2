import { test as base, expect, type BrowserContext } from '@playwright/test';
import { startServer, type Researcher, type ServerOptions, type TestServer } from './server';

export { expect };

interface TestFixtures {
  /** The worker's server, which `page.goto('/admin')` reaches. A test may stop and start it. */
  server: TestServer;
  /** Starts a server with an empty database, for this test alone. */
  newServer: (options?: ServerOptions) => Promise<TestServer>;
  /** A new account. The browser is not signed in to it, as an iPad would not be. */
  account: Researcher;
  /** The same account, with the browser signed in. */
  researcher: Researcher;
}

export async function signIn(context: BrowserContext, researcher: Researcher): Promise<void> {
  await context.addCookies([researcher.cookie]);
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern. */
export const test = base.extend<TestFixtures, { workerServer: TestServer }>({
  workerServer: [
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      await server.dispose();
    },
    { scope: 'worker' },
  ],

  server: async ({ workerServer }, use) => {
    await workerServer.start();
    await use(workerServer);
  },

  newServer: async ({}, use) => {
    const servers: TestServer[] = [];
    await use(async (options) => {
      servers.push(await startServer(options));
      return servers.at(-1)!;
    });
    await Promise.all(servers.map((server) => server.dispose()));
  },

  baseURL: ({ server }, use) => use(server.url),

  account: async ({ server }, use) => use(await server.researcher()),

  researcher: async ({ account, context }, use) => {
    await signIn(context, account);
    await use(account);
  },

  // Every browser test is also a test that the app keeps to its Content Security Policy.
  context: async ({ context }, use) => {
    const violations: string[] = [];
    context.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) violations.push(message.text());
    });
    await use(context);
    expect(violations).toEqual([]);
  },
});
