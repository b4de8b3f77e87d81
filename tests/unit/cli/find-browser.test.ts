import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { findBrowser, startFirstBrowser } from '@/cli/browser/find-browser';
import { isSnap, usualBrowserPaths } from '@/cli/browser/installed-browsers';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [
    'linux',
    { PATH: '/usr/bin::/snap/bin' },
    ['/usr/bin/google-chrome', '/snap/bin/chromium', '/usr/bin/microsoft-edge'],
  ],
  [
    'darwin',
    { HOME: '/Users/player' },
    [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Users/player/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    ],
  ],
  [
    'win32',
    { LOCALAPPDATA: 'C:\\Local', 'PROGRAMFILES(X86)': 'C:\\Programs' },
    ['C:\\Local\\Google\\Chrome\\Application\\chrome.exe', 'C:\\Programs\\Microsoft\\Edge\\Application\\msedge.exe'],
  ],
])('on %s, Chrome is looked for before Edge', (platform, environment, paths) => {
  expect(usualBrowserPaths(platform, environment).filter((path) => paths.includes(path))).toEqual(paths);
});

test('a chosen browser that is missing is named, and no other takes its place', async () => {
  vi.stubEnv('CHROME_PATH', '/nowhere/chrome');
  await expect(findBrowser()).rejects.toThrow('CHROME_PATH is "/nowhere/chrome"');
});

/** Puts scripts that answer `--version` on the search path, and returns their paths. */
function fakeBrowsers(versions) {
  const folder = mkdtempSync(join(tmpdir(), 'browsers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  vi.stubEnv('PATH', folder);
  for (const name of ['CHROME_PATH', 'PUPPETEER_EXECUTABLE_PATH']) vi.stubEnv(name, '');
  return Object.entries(versions).map(([name, version]) => {
    writeFileSync(join(folder, name), `#!/bin/sh\necho "Browser ${version}.0.1.2"`, { mode: 0o755 });
    return join(folder, name);
  });
}

test('a browser that is too old or does not start gives way to the next', async () => {
  const [, sandboxed, sound] = fakeBrowsers({ 'google-chrome': 120, chromium: 140, 'microsoft-edge': 140 });
  const tried = [];
  const start = async (path) => {
    tried.push(path);
    if (path === sandboxed) throw new Error('Failed to launch\nNo usable sandbox!');
    return path;
  };
  expect(await startFirstBrowser(start)).toBe(sound);
  expect(tried).toEqual([sandboxed, sound]);
});

test('where none starts, each one’s cause is named, with what to do', async () => {
  fakeBrowsers({ 'google-chrome': 120, chromium: 140 });
  const failure = startFirstBrowser(() => Promise.reject(new Error('Failed to launch\nNo usable sandbox!')));
  await expect(failure).rejects.toThrow(
    /google-chrome is version 120.*chromium did not start: the system denies it a sandbox.*CHROME_PATH/s,
  );
});

test('a script that starts a snap is known as one', () => {
  const [plain, stub] = fakeBrowsers({ chromium: 140, 'chromium-browser': '/snap/bin/chromium' });
  expect([plain, stub, '/snap/bin/chromium'].map(isSnap)).toEqual([false, true, true]);
});
