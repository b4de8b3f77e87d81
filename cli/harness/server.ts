import { createHash, createPublicKey } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { generate } from 'selfsigned';
import { parseOptions } from '@/practice/options';
import { projectRoot } from '@/utils/project-root';

export const PRACTICE_FOLDER: string = join(projectRoot, '.output', 'practice');

const TYPES: Readonly<Record<string, string>> = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};
const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self'; frame-src https:; require-trusted-types-for 'script'";

export interface LocalServer {
  readonly port: number;
  /** The hash by which Chrome is told to trust this server's key. */
  readonly keyHash: string;
  close(): Promise<void>;
}

/** An address with no ending is HTML. */
export const contentTypeOf = (pathname: string): string => TYPES[extname(pathname)] ?? 'application/octet-stream';

/** Answers with the practice game, as it is built now. */
export function servePracticeGame(): RequestListener {
  const files = new Map(
    readdirSync(PRACTICE_FOLDER).map((name) => [`/${name}`, readFileSync(join(PRACTICE_FOLDER, name))]),
  );
  return (request, response) => {
    const address = `https://${request.headers.host}${request.url}`;
    if (!URL.canParse(address)) return void response.writeHead(400).end();
    const { pathname, search } = new URL(address);
    const body = files.get(pathname === '/' ? '/index.html' : pathname);
    const isHostile = pathname === '/' && parseOptions(search).hostile;
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': contentTypeOf(pathname),
      ...(isHostile && { 'content-security-policy': STRICT_POLICY }),
    });
    response.end(body);
  };
}

/** Serves over HTTPS on loopback, under any host name. */
export async function startServer(respond: RequestListener): Promise<LocalServer> {
  const subject = [{ name: 'commonName', value: 'localhost' }];
  const { private: key, cert } = await generate(subject, { keyType: 'ec', algorithm: 'sha256' });
  const keyInfo = createPublicKey(key).export({ type: 'spki', format: 'der' });
  const server = createServer({ key, cert }, respond);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    keyHash: createHash('sha256').update(keyInfo).digest('base64'),
    async close(): Promise<void> {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
