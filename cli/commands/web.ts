import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { UsageError } from '../usage-error';
import { WEB_FOLDER } from '../web-folder';

/** A browser keeps games by address, so the port is the same every time. */
const USUAL_PORT = '7415';
const HOST = '127.0.0.1';

export async function run(args: string[]): Promise<void> {
  const { port } = parseArgs({ args, options: { port: { type: 'string', default: USUAL_PORT } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new UsageError(`--port takes a whole number up to 65535, not "${port}".`);
  if (!existsSync(WEB_FOLDER)) throw new Error('The web app is not built. Run "npm run web".');
  // With `dev`, it looks for each file anew, and so follows a later build.
  const server = createServer(sirv(WEB_FOLDER, { dev: true }));
  await once(server.listen(Number(port), HOST), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EADDRINUSE' ? new Error(`Port ${port} is in use. Choose another with --port.`) : error;
  });
  console.log(`The web app is at http://${HOST}:${(server.address() as AddressInfo).port}/ until you press Ctrl+C.`);
}
