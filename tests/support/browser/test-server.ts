import type { RequestListener } from 'node:http';
import { contentTypeOf, type LocalServer, servePracticeGame, startServer } from '@/cli/harness/server';

export interface TestServer extends LocalServer {
  /** The address of every request so far. */
  readonly requests: readonly string[];
  /** Serves one more page or file. Its type follows from the address's ending, and is HTML where there is none. */
  serve(url: string, body: string | Uint8Array, headers?: Record<string, string>): void;
  /** Leaves every address that starts with `prefix` to `respond`, which sees only the rest of it as the path. */
  mount(prefix: string, respond: RequestListener): void;
  /** Takes up a new build of the practice game. */
  reload(): void;
}

/** Serves the practice game, and whatever a test adds. */
export async function startTestServer(): Promise<TestServer> {
  let serveGame = servePracticeGame();
  const added = new Map<string, { body: string | Uint8Array; headers?: Record<string, string> }>();
  const mounted = new Map<string, RequestListener>();
  const requests: string[] = [];
  const server = await startServer((request, response) => {
    const address = `https://${request.headers.host}${request.url}`;
    requests.push(address);
    const [prefix, respond] = [...mounted].find(([start]) => address.startsWith(start)) ?? [];
    if (prefix && respond)
      return respond(Object.assign(request, { url: `/${address.slice(prefix.length)}` }), response);
    const extra = added.get(address.split('?')[0]);
    if (!extra) return serveGame(request, response);
    response.writeHead(200, { 'content-type': contentTypeOf(new URL(address).pathname), ...extra.headers });
    response.end(extra.body);
  });
  return {
    ...server,
    requests,
    serve: (url, body, headers) => void added.set(new URL(url).href.split('?')[0], { body, headers }),
    mount: (prefix, respond) => void mounted.set(prefix, respond),
    reload(): void {
      serveGame = servePracticeGame();
    },
  };
}
