import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { waitFor } from '@/cli/harness/wait';

/** WebDriver's name for the id of an element. */
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';

export interface WebKit {
  /** Sends a WebDriver command of the session. */
  send(path: string, body?: object): Promise<unknown>;
  /** The value of an expression in the page, which may be a promise. */
  evaluate(code: string): Promise<unknown>;
  /** Waits for an element by XPath, and gives the path of its commands. */
  find(xpath: string): Promise<string>;
  close(): Promise<void>;
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK's small browser, which needs a display. Puppeteer cannot drive it, so this speaks plain WebDriver. */
export async function startWebKit(): Promise<WebKit> {
  const port = await findFreePort();
  const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    // The display, the driver and the browser can then be stopped as one group.
    detached: true,
  });
  await once(driver, 'spawn').catch((cause: unknown) => {
    throw new Error('These tests need the Debian packages webkit2gtk-driver, xvfb and xauth.', { cause });
  });
  const stop = (): void => void process.kill(-(driver.pid as number));

  async function call(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}. ${value.message}`);
    return value;
  }

  try {
    await waitFor('WebKitWebDriver, from the package webkit2gtk-driver', () => call('/status'));
    const session = `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
    const send = (path: string, body?: object) => call(`${session}/${path}`, body);
    return {
      send,
      evaluate: (code) => send('execute/sync', { script: `return ${code}`, args: [] }),
      find: (xpath) =>
        waitFor(xpath, async () => `element/${(await send('element', { using: 'xpath', value: xpath }))[ELEMENT]}`),
      close: () => call(session, undefined, 'DELETE').finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
