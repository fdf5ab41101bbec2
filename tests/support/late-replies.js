// Loaded into the server when PSYPAD_TEST_LATE_MS is set. A page or a test that counts on a quick
// reply then fails on most runs, and not once in a while.
import { Server } from 'node:http';

const { emit } = Server.prototype;
const mostMs = Number(process.env.LATE_MS);

Server.prototype.emit = function (event, request, ...rest) {
  const pass = () => emit.call(this, event, request, ...rest);
  const fromBrowser = event === 'request' && request.headers['user-agent']?.includes('Mozilla');
  if (!fromBrowser || !request.url.startsWith('/api/')) return pass();
  setTimeout(pass, mostMs * Math.random());
  return true;
};
