import { afterEach, expect, test, vi } from 'vitest';
import { findBrowser } from '@/cli/browser/find-browser';
import { usualBrowserPaths } from '@/cli/browser/installed-browsers';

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
