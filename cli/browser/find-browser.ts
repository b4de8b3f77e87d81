import { spawnSync } from 'node:child_process';
import { downloadBrowser, downloadPath } from './download-browser';
import { isFile, usualBrowserPaths } from './installed-browsers';

const SYSTEM_INSTALLERS: Readonly<Record<string, string>> = {
  '/usr/bin/apt-get': 'apt-get update && apt-get install -y chromium',
  '/usr/bin/dnf': 'dnf install -y chromium',
  '/usr/bin/zypper': 'zypper --non-interactive install chromium',
  '/usr/bin/pacman': 'pacman -S --noconfirm chromium',
  '/sbin/apk': 'apk add chromium',
};

const systemInstaller = (): string | undefined =>
  Object.entries(SYSTEM_INSTALLERS).find(([manager]) => isFile(manager))?.[1];

/** A browser may be there and not start: Ubuntu's stub for a missing snap, or a download without its libraries. */
function starts(path: string | undefined): path is string {
  if (path === undefined || !isFile(path)) return false;
  // On Windows, --version opens a window.
  return process.platform === 'win32' || spawnSync(path, ['--version'], { stdio: 'ignore' }).status === 0;
}

const installedBrowser = (): string | undefined =>
  [...usualBrowserPaths(process.platform, process.env), downloadPath()].find(starts);

function installSystemPackage(): void {
  const command = systemInstaller();
  if (process.getuid?.() !== 0 || command === undefined) return;
  console.error(`No browser was found. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

function installAdvice(): string {
  const command = systemInstaller();
  const how = command ? `as root, run "${command}"` : 'get Chrome from https://www.google.com/chrome/';
  return `No browser was found, and none could be fetched. Install Chrome, Chromium or Edge (${how}), or set CHROME_PATH to its program file.`;
}

/** The path of Chrome, Chromium or Edge. Where there is none, it gets one, or throws with what to install. */
export async function findBrowser(): Promise<string> {
  const variable = ['CHROME_PATH', 'PUPPETEER_EXECUTABLE_PATH'].find((name) => process.env[name]);
  if (variable) {
    const chosen = process.env[variable];
    if (starts(chosen)) return chosen;
    throw new Error(`${variable} is "${chosen}", which is not a browser that starts.`);
  }
  for (const getOne of [undefined, installSystemPackage, downloadBrowser]) {
    await getOne?.();
    const path = installedBrowser();
    if (path) return path;
  }
  throw new Error(installAdvice());
}
