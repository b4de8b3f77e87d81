import type { ElementHandle, Page } from 'puppeteer-core';
import { waitFor } from '@/cli/harness/wait';
import type { Board } from '@/game/board';
import { workspaceRoot } from './shadow-roots';

export interface ShownSuggestion {
  readonly word: string;
  readonly score: number;
  /** The whole accessible name. */
  readonly label: string;
}

/** What the panel shows, taken at one instant. */
export interface PanelState {
  readonly isOpen: boolean;
  readonly status: string;
  readonly reader: string | null;
  readonly board: Board;
  readonly suggestions: readonly ShownSuggestion[];
  readonly text: string;
}

/** Runs in the page. */
function readPanel(root: ShadowRoot | Document): PanelState {
  const panel = root.querySelector<HTMLElement>('[role=complementary], aside');
  const all = (selector: string): HTMLElement[] => [...(panel?.querySelectorAll<HTMLElement>(selector) ?? [])];
  const letters = all('[role=grid] [role=gridcell]').map((cell) => cell.dataset.letter || '.');
  const size = Math.round(Math.sqrt(letters.length));
  return {
    isOpen: panel?.checkVisibility() ?? false,
    status: all('[role=status]')
      .map(({ textContent }) => textContent)
      .join(' ')
      .trim(),
    reader: panel?.dataset.reader || null,
    board: Array.from({ length: size }, (_, row) => letters.slice(row * size, (row + 1) * size).join('')),
    suggestions: all('button[data-suggestion]').map(({ ariaLabel }) => {
      const [word, points] = (ariaLabel ?? '').split(', ');
      return { word, score: Number.parseInt(points, 10), label: ariaLabel ?? '' };
    }),
    text: panel?.textContent ?? '',
  };
}

/** Reads the side panel of a tab, as a screen reader would find it. */
export class PanelPage {
  constructor(readonly page: Page) {}

  async state(): Promise<PanelState> {
    return (await workspaceRoot(this.page)).evaluate(readPanel);
  }

  waitUntil(what: string, accept: (state: PanelState) => boolean): Promise<PanelState> {
    return waitFor(what, () => this.state(), accept);
  }

  async waitForSuggestions(): Promise<readonly ShownSuggestion[]> {
    return (await this.waitUntil('suggestions', ({ suggestions }) => suggestions.length > 0)).suggestions;
  }

  /** Waits for an element inside the panel, by CSS selector. */
  find(selector: string): Promise<ElementHandle> {
    return waitFor(selector, async () => (await workspaceRoot(this.page)).$(selector));
  }

  /** Waits for a control by its role and exact accessible name. */
  findByName(role: string, name: string): Promise<ElementHandle> {
    return waitFor(`the ${role} "${name}"`, () => this.page.$(`aria/${name}[role="${role}"]`));
  }
}
