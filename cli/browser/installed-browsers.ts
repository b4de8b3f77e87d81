import { readFileSync, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';

type Environment = Readonly<Record<string, string | undefined>>;

const COMMAND_NAMES = [
  'google-chrome-stable',
  'google-chrome',
  'chromium',
  'chromium-browser',
  'microsoft-edge-stable',
  'microsoft-edge',
];
const MAC_APPLICATIONS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
];

const LONGEST_STUB = 20_000;

const present = (folders: readonly (string | undefined)[]): string[] =>
  folders.filter((folder): folder is string => Boolean(folder));

/** Where Chrome, Chromium and Edge are installed on a system, in that order. */
export function usualBrowserPaths(platform: NodeJS.Platform, environment: Environment): string[] {
  if (platform === 'win32') {
    const folders = present([environment.PROGRAMFILES, environment['PROGRAMFILES(X86)'], environment.LOCALAPPDATA]);
    return WINDOWS_PROGRAMS.flatMap((program) => folders.map((folder) => win32.join(folder, program)));
  }
  const searchPath = present((environment.PATH ?? '').split(':'));
  const commands = COMMAND_NAMES.flatMap((name) => searchPath.map((folder) => posix.join(folder, name)));
  if (platform !== 'darwin') return [...commands, '/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
  const applications = MAC_APPLICATIONS.flatMap((name) =>
    present(['/', environment.HOME]).map((folder) =>
      posix.join(folder, 'Applications', `${name}.app`, 'Contents', 'MacOS', name),
    ),
  );
  return [...applications, ...commands];
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // The search path may name folders that we cannot enter.
    return false;
  }
}

/** Ubuntu's Chromium is a snap, or a short script that starts one. */
export function isSnap(path: string): boolean {
  if (path.startsWith('/snap/')) return true;
  return statSync(path).size < LONGEST_STUB && readFileSync(path, 'latin1').includes('/snap/bin/');
}
