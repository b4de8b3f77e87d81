import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { messageOf } from '@/utils/errors';
import { downloadBrowser, downloadPath } from './download-browser';
import { isFile, usualBrowserPaths } from './installed-browsers';

/** What a package only recommends is left out, since that reaches as far as printer services. */
const SYSTEM_INSTALLERS: Readonly<Record<string, string>> = {
  '/usr/bin/apt-get': 'apt-get update && apt-get install -y --no-install-recommends chromium fonts-liberation',
  '/usr/bin/dnf': 'dnf install -y --setopt=install_weak_deps=False chromium',
  '/usr/bin/zypper': 'zypper --non-interactive install --no-recommends chromium',
  '/usr/bin/pacman': 'pacman -S --noconfirm chromium',
  '/sbin/apk': 'apk add chromium',
};

const systemInstaller = (): string | undefined =>
  Object.entries(SYSTEM_INSTALLERS).find(([manager]) => isFile(manager))?.[1];

/** As in the extension's manifest. */
const LEAST_VERSION = 130;

/** A browser may be there and not start: Ubuntu's stub for a missing snap, or a download without its libraries. */
function faultOf(path: string): string | undefined {
  if (!isFile(path)) return 'is not a browser that starts';
  // On Windows, --version opens a window.
  if (process.platform === 'win32') return undefined;
  const { status, stdout } = spawnSync(path, ['--version'], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] });
  if (status !== 0) return 'is not a browser that starts';
  const version = Number(/(\d+)\.\d+\.\d+/.exec(stdout)?.[1]);
  return version < LEAST_VERSION ? `is version ${version}, but ${LEAST_VERSION} or later is needed` : undefined;
}

/** One browser often has several names. */
function installedBrowsers(): string[] {
  const paths = [...usualBrowserPaths(process.platform, process.env), downloadPath() ?? ''].filter(isFile);
  const files = paths.map((path) => realpathSync(path));
  return paths.filter((_, index) => files.indexOf(files[index]) === index);
}

/** An installer prints pages, of which the end names the cause of a failure. */
const FAILURE_LINES = 5;

function installSystemPackage(): void {
  const command = systemInstaller();
  if (process.getuid?.() !== 0 || command === undefined) return;
  console.error(`No browser was found. Running: ${command}`);
  const { status, stderr } = spawnSync(command, {
    shell: true,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
  if (status !== 0) console.error(`That failed:\n${stderr.trim().split('\n').slice(-FAILURE_LINES).join('\n')}`);
}

const CAUSES: readonly (readonly [sign: RegExp, cause: string])[] = [
  [/sandbox/i, 'the system denies it a sandbox, as Ubuntu does for a downloaded Chrome. Use the system’s own package'],
  [/already running|ProcessSingleton|SingletonLock/i, 'its profile is in use. Close the other window first'],
  [/shared libraries/i, 'it lacks a system library. The system’s own package brings them all'],
  [/X server|\$DISPLAY/i, 'it cannot open a window on this display. Try --headless'],
  [/loadUnpacked/i, 'it would not load the extension. Use "Load unpacked" in chrome://extensions instead'],
  [/Target closed|Connection closed/i, 'it closed at once. Run it by itself to see why'],
];

/** Puppeteer's messages run to many lines, and seldom say what to do. */
function explainLaunchFailure(message: string): string {
  return CAUSES.find(([sign]) => sign.test(message))?.[1] ?? message.trim().split('\n')[0].replace(/\.$/, '');
}

function adviceAfter(faults: readonly string[]): string {
  const command = systemInstaller();
  const how = command ? `as root, run "${command}"` : 'get Chrome from https://www.google.com/chrome/';
  const cause =
    faults.length > 0
      ? ['No browser could be started.', ...faults]
      : ['No browser was found, and none could be fetched.'];
  return [...cause, `Install Chrome, Chromium or Edge (${how}), or set CHROME_PATH to its program file.`].join('\n');
}

/** Calls `start` with the path of each Chrome, Chromium or Edge until one works. Where there is none, it gets one. */
export async function startFirstBrowser<Started>(start: (path: string) => Promise<Started>): Promise<Started> {
  const attempt = async (path: string): Promise<{ started: Started } | { fault: string }> => {
    const fault = faultOf(path);
    if (fault) return { fault };
    try {
      return { started: await start(path) };
    } catch (error) {
      return { fault: `did not start: ${explainLaunchFailure(messageOf(error))}` };
    }
  };

  const variable = ['CHROME_PATH', 'PUPPETEER_EXECUTABLE_PATH'].find((name) => process.env[name]);
  if (variable) {
    const chosen = process.env[variable] ?? '';
    const outcome = await attempt(chosen);
    if ('started' in outcome) return outcome.started;
    throw new Error(`${variable} is "${chosen}", which ${outcome.fault}.`);
  }
  const faults = new Map<string, string>();
  for (const getOne of [undefined, installSystemPackage, downloadBrowser]) {
    // Nothing is installed unasked on a machine that has a sound browser, whose failure has another cause.
    if (getOne && [...faults.values()].some((fault) => fault.startsWith('did not start'))) break;
    await getOne?.();
    for (const path of installedBrowsers().filter((path) => !faults.has(path))) {
      const outcome = await attempt(path);
      if ('started' in outcome) return outcome.started;
      faults.set(path, outcome.fault);
    }
  }
  throw new Error(adviceAfter([...faults].map(([path, fault]) => `- ${path} ${fault}.`)));
}

export function findBrowser(): Promise<string> {
  return startFirstBrowser(async (path) => path);
}
