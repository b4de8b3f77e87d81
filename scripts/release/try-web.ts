import { ok } from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Has the installed command serve the web app, and fetches every file that the app keeps for use offline. */
export async function tryWeb(command: string, folder: string): Promise<void> {
  const server = spawn(process.execPath, [command, 'web', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const [address] = /http:\S+/.exec(String(printed)) ?? [];
    ok(address, '"words-with-hints web" printed no address.');
    const worker = await (await fetch(`${address}service-worker.js`)).text();
    const paths = [...worker.matchAll(/"url":"([^"]+)"/g)].map(([, path]) => path);
    ok(paths.includes('index.html'), 'The web app lists no files.');
    for (const path of paths) ok((await fetch(address + path, { method: 'HEAD' })).ok, `The web app lacks ${path}.`);
  } finally {
    server.kill();
  }
}
