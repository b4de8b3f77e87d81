import { createHash, createPublicKey } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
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

export interface PracticeServer {
  readonly port: number;
  /** The hash by which Chrome is told to trust this server's key. */
  readonly keyHash: string;
  /** The address of every request so far. */
  readonly requests: readonly string[];
  /** Serves one more page or file. Its type follows from the address's ending, and is HTML where there is none. */
  serve(url: string, body: string | Uint8Array, headers?: Record<string, string>): void;
  /** Takes up a new build of the practice game. */
  reload(): void;
  close(): Promise<void>;
}

/** Serves the built practice game over HTTPS on loopback, under any host name. */
export async function startServer(folder = PRACTICE_FOLDER): Promise<PracticeServer> {
  const readFiles = (): Map<string, Buffer> =>
    new Map(readdirSync(folder).map((name) => [`/${name}`, readFileSync(join(folder, name))]));
  let files = readFiles();
  const added = new Map<string, { body: string | Uint8Array; headers?: Record<string, string> }>();
  const requests: string[] = [];
  const subject = [{ name: 'commonName', value: 'localhost' }];
  const { private: key, cert } = await generate(subject, { keyType: 'ec', algorithm: 'sha256' });
  const keyInfo = createPublicKey(key).export({ type: 'spki', format: 'der' });

  const server = createServer({ key, cert }, (request, response) => {
    const address = `https://${request.headers.host}${request.url}`;
    requests.push(address);
    if (!URL.canParse(address)) return void response.writeHead(400).end();
    const { origin, pathname, search } = new URL(address);
    const extra = added.get(origin + pathname);
    const body = extra?.body ?? files.get(pathname === '/' ? '/index.html' : pathname);
    const isHostile = pathname === '/' && parseOptions(search).hostile;
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': TYPES[extname(pathname)] ?? 'application/octet-stream',
      ...(isHostile && { 'content-security-policy': STRICT_POLICY }),
      ...extra?.headers,
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    keyHash: createHash('sha256').update(keyInfo).digest('base64'),
    requests,
    serve: (url, body, headers) => void added.set(new URL(url).href.split('?')[0], { body, headers }),
    reload(): void {
      files = readFiles();
    },
    async close(): Promise<void> {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
