import type { ElementHandle, Page } from 'puppeteer';
import { expect, onTestFinished } from 'vitest';
import { waitFor } from '@/cli/harness/wait';
import type { Board } from '@/game/board';
import type { Harness } from '@/tests/support/browser/harness';
import { APP_ADDRESS, makeTouchScreen, type Screen, serveWebApp } from '@/tests/support/browser/phone';
import { findViolations } from '../harness/accessibility';
import { useHarness } from '../harness/use-harness';
import { Controls } from '../panel/controls';

const WORDS_OF_A_DESK =
  /\b(?:[Cc]lick|[Hh]over|[Pp]ress|[Kk]eyboard|Enter|Esc|Ctrl|Space|panel|point at|drop (?:it|one|a))\b/g;

/** Runs in the page. A checkbox is as large as its label, and the board's squares have their own way to be hit. */
function findSmallControls(): string[] {
  return [...document.querySelectorAll('button, select, input, summary, a')]
    .filter((control) => control.checkVisibility())
    .map((control) => (control.matches('[type=checkbox], [type=radio]') && control.closest('label')) || control)
    .filter((control) => {
      const { width, height, right } = control.getBoundingClientRect();
      return Math.min(width, height) < 43.5 || right > innerWidth + 0.5;
    })
    .map(({ outerHTML }) => `Small or cut off: ${outerHTML.slice(0, 120)}`);
}

/** The web app, worked by touch alone. */
export class Phone extends Controls {
  async pick(...paths: string[]): Promise<void> {
    await ((await this.find('input[aria-label=Screenshot]')) as ElementHandle<HTMLInputElement>).uploadFile(...paths);
  }

  /** As a player would, it first scrolls the control out from behind the board. */
  async tapOn(control: ElementHandle): Promise<void> {
    await control.evaluate((element) => element.scrollIntoView({ block: 'nearest' }));
    await control.tap();
  }

  override async tap(name: string, role = 'button'): Promise<void> {
    await this.tapOn(await this.named(name, role));
  }

  async board(): Promise<string> {
    return (await this.all('.board-and-rack td', 'data-letter')).join('');
  }

  async waitForTurn({ board, rack }: { board: Board; rack: string }): Promise<void> {
    const shown = async (): Promise<string> => `${await this.board()} ${await this.all('.rack', 'data-rack')}`;
    await waitFor('the turn', shown, (turn) => turn === `${board.join('')} ${rack}`);
    await this.find('[data-suggestion]');
  }

  /** A turn is stored just after it is painted, which a test may outrun. */
  async waitUntilStored(): Promise<void> {
    const keys = `new Promise((resolve) => {
      indexedDB.open('words-with-hints-items').onsuccess = ({ target: { result } }) => {
        result.transaction('items').objectStore('items').getAllKeys().onsuccess = ({ target }) => resolve(target.result);
        result.close();
      };
    })`;
    await waitFor('a stored game', async () => String(await this.page.evaluate(keys)).includes('game:'));
  }

  async goBack(): Promise<void> {
    await this.page.evaluate(
      () =>
        new Promise((resolve) => {
          addEventListener('popstate', () => setTimeout(resolve), { once: true });
          // The app brings its history up to date in a task of its own.
          setTimeout(() => history.back());
        }),
    );
  }

  /** What would trouble a thumb or a screen reader in the view on screen. */
  async findFaults(): Promise<string[]> {
    const text = await this.page.$eval('body', (body) =>
      // biome-ignore lint/performance/useDomNodeTextContent: only what is on show counts.
      [body.innerText, ...[...body.querySelectorAll('[title]')].map((one) => one.getAttribute('title'))].join(' '),
    );
    return [
      ...(await this.page.evaluate(findSmallControls)),
      ...(text.match(WORDS_OF_A_DESK) ?? []),
      ...(await findViolations(this.page)),
    ];
  }
}

interface PhoneOptions {
  readonly screen?: Screen;
  /** Runs before the app is opened. */
  prepare?(page: Page): unknown;
}

/** Each phone has storage of its own. Its test fails where the app asks for anything outside its folder, or throws. */
export function usePhone(): { harness(): Harness; openPhone(options?: PhoneOptions): Promise<Phone> } {
  const harness = useHarness();
  async function openPhone({ screen, prepare }: PhoneOptions = {}): Promise<Phone> {
    const { browser, server } = harness();
    serveWebApp(harness());
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    const earlierRequests = server.requests.length;
    const faults: string[] = [];
    page.on(
      'request',
      (request) =>
        request.url().startsWith(APP_ADDRESS) || !request.url().startsWith('http') || faults.push(request.url()),
    );
    page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(String(error)));
    onTestFinished(async () => {
      if (browser.connected) await context.close();
      const strays = server.requests.slice(earlierRequests).filter((address) => !address.startsWith(APP_ADDRESS));
      expect([...faults, ...strays]).toEqual([]);
    });
    await makeTouchScreen(page, screen);
    await prepare?.(page);
    await page.goto(APP_ADDRESS);
    const phone = new Phone(page);
    await phone.find('.workspace');
    return phone;
  }
  return { harness, openPhone };
}
