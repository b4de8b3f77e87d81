import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { bundleForNode } from '@/scripts/bundle.mjs';

// This needs the built web app, which the unit tests do without.
test('the command serves the web app on loopback, and names a port that is taken or malformed', async () => {
  const program = await bundleForNode('cli/main.ts');
  const server = spawn(process.execPath, [program, 'web', '--port', '0']);
  onTestFinished(() => void server.kill());
  const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
  expect(await (await fetch(address)).text()).toContain('<title>Words with Hints</title>');
  expect((await fetch(`${address}..%2f..%2fpackage.json`)).status).toBe(404);

  const web = (given) => spawnSync(process.execPath, [program, 'web', '--port', given], { encoding: 'utf8' });
  expect(web(port)).toMatchObject({ status: 1, stderr: `Port ${port} is in use. Choose another with --port.\n` });
  expect(web('eighty')).toMatchObject({ status: 2, stderr: expect.stringContaining('not "eighty"') });
});
