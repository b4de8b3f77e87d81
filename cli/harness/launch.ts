import { join } from 'node:path';
import puppeteer, { type Browser } from 'puppeteer-core';
import { projectRoot } from '@/utils/project-root';
import { startFirstBrowser } from '../browser/find-browser';
import type { LocalServer } from './server';

const LOCAL_HOSTS = [
  'wordswithfriends.com',
  '*.wordswithfriends.com',
  '*.zyngawithfriends.com',
  'facebook.com',
  '*.facebook.com',
  '*.fbsbx.com',
  '*.test',
];
export const EXTENSION_FOLDER: string = join(projectRoot, '.output', 'chrome-mv3');
const WINDOW_SIZE = '1360,960';
const HEADLESS_ARGUMENTS = [
  '--screen-info={3840x2400}',
  // Where there is no graphics card, drawing directly costs far less than drawing through an emulated one.
  '--disable-gpu-compositing',
  '--disable-gpu-rasterization',
  '--disable-accelerated-2d-canvas',
  // Chrome would load its address bar's pop-ups as pages, which nobody is there to see.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI',
];

export interface LaunchOptions {
  /** The game's hosts lead to this server, and no other host resolves. Only `'live'` leaves the network as it is. */
  readonly server: LocalServer | 'live';
  readonly headless?: boolean;
  /** A profile folder to keep, which may depend on the browser. By default a temporary one is used. */
  readonly profile?: string | ((browserPath: string) => string);
  readonly extensionFolder?: string;
  readonly deviceScaleFactor?: number;
}

export interface Launched {
  readonly browser: Browser;
  readonly extensionId: string;
  readonly profile?: string;
}

function isolationArguments({ port, keyHash }: LocalServer): string[] {
  const rules = [...LOCAL_HOSTS.map((host) => `MAP ${host} 127.0.0.1:${port}`), 'MAP * ~NOTFOUND'];
  return [
    `--host-resolver-rules=${rules.join(',')}`,
    // A proxy would resolve the names itself, and reach the real hosts.
    '--no-proxy-server',
    `--ignore-certificate-errors-spki-list=${keyHash}`,
    // Gives the practice game's WebGL variant a renderer on a machine with no graphics card.
    '--enable-unsafe-swiftshader',
    // Chrome has no sandbox for root. That will do only for a browser that is cut off from the network.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
}

async function launchAt(executablePath: string, options: LaunchOptions): Promise<Launched> {
  const { server, headless = true, deviceScaleFactor } = options;
  const profile = typeof options.profile === 'function' ? options.profile(executablePath) : options.profile;
  const browser = await puppeteer.launch({
    executablePath,
    headless,
    pipe: true,
    enableExtensions: true,
    userDataDir: profile,
    // An emulated viewport would differ from what tab capture sees, so the window itself is sized.
    defaultViewport: null,
    timeout: 120_000,
    args: [
      `--window-size=${WINDOW_SIZE}`,
      ...(headless ? HEADLESS_ARGUMENTS : []),
      ...(deviceScaleFactor ? [`--force-device-scale-factor=${deviceScaleFactor}`] : []),
      ...(server === 'live' ? [] : isolationArguments(server)),
    ],
  });
  try {
    const folder = options.extensionFolder ?? EXTENSION_FOLDER;
    // Branded Chrome ignores --load-extension from version 137 on, so the DevTools protocol loads the extension.
    return { browser, extensionId: await browser.installExtension(folder), profile };
  } catch (error) {
    await browser.close();
    throw error;
  }
}

/** Starts a browser with the built extension, under its real manifest. */
export function launchBrowser(options: LaunchOptions): Promise<Launched> {
  return startFirstBrowser((path) => launchAt(path, options));
}
