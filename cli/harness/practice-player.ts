import type { Frame, KeyInput, Page } from 'puppeteer-core';
import { inReadingOrder, type PlacedTile, type Square } from '@/game/board';
import type { Move } from '@/game/move';
import type { TruePosition } from '@/practice/control';
import { centreOf, type Rect } from '@/utils/rect';
import { waitFor } from './wait';

export const GAME_FRAME = 'iframe#gameScreen';

/** Plays the practice game with the mouse and keyboard, as a person does. */
export class PracticePlayer {
  constructor(readonly page: Page) {}

  /** The game's frame, once it is ready. It is looked up anew each time, since it may have been replaced. */
  frame(): Promise<Frame> {
    return waitFor('the game’s frame', async () => {
      const frame = this.page.frames().find((candidate) => candidate.url().includes('/game.html'));
      return (await frame?.evaluate(() => 'practice' in window)) ? frame : undefined;
    });
  }

  async position(): Promise<TruePosition> {
    return (await this.frame()).evaluate(() => window.practice.position());
  }

  /** In the top page's viewport. */
  async squareRect({ row, col }: Square): Promise<Rect> {
    const frame = await this.frame();
    const board = await this.inTopPage(await frame.evaluate(() => window.practice.boardRect()));
    const pitch = board.width / (await this.position()).board.length;
    return { x: board.x + col * pitch, y: board.y + row * pitch, width: pitch, height: pitch };
  }

  async clickSquare(square: Square): Promise<void> {
    const { x, y } = centreOf(await this.squareRect(square));
    await this.page.mouse.click(x, y);
  }

  async clickButton(name: 'play' | 'pass' | 'swap' | 'recall' | 'shuffle' | 'restart'): Promise<void> {
    // Firefox cannot say where an element of a cross-origin frame lies in the tab.
    const rect = await (await this.frame()).$eval(`#${name}`, (button): Rect => {
      button.scrollIntoView({ block: 'nearest' });
      return button.getBoundingClientRect().toJSON();
    });
    const { x, y } = centreOf(await this.inTopPage(rect));
    await this.page.mouse.click(x, y);
  }

  /** Makes a play, or without one passes, and waits for the opponent's reply. */
  async playOrPass(play?: Pick<Move, 'tiles'>): Promise<TruePosition> {
    const { turnsTaken } = await this.position();
    if (play) await this.typePlay(play.tiles);
    await this.clickButton(play ? 'play' : 'pass');
    const hasReplied = (now: TruePosition): boolean => now.isOver || now.turnsTaken === turnsTaken + 2;
    return waitFor('the opponent’s reply', () => this.position(), hasReplied);
  }

  /** The cursor moves on by itself, so a whole play takes one click. */
  private async typePlay(tiles: readonly PlacedTile[]): Promise<void> {
    const inOrder = inReadingOrder(tiles);
    await this.clickSquare(inOrder[0]);
    if (inOrder[1]?.col === inOrder[0].col) await this.page.keyboard.press('Space');
    for (const tile of inOrder) await this.typeTile(tile);
  }

  protected async typeTile({ letter }: PlacedTile): Promise<void> {
    const { keyboard } = this.page;
    const isBlank = letter === letter.toLowerCase();
    if (isBlank) await keyboard.down('Shift');
    await keyboard.press(letter.toLowerCase() as KeyInput);
    if (isBlank) await keyboard.up('Shift');
  }

  protected async inTopPage(rect: Rect): Promise<Rect> {
    const { x, y, scale } = await this.page.$eval(GAME_FRAME, (frame) => {
      const box = frame.getBoundingClientRect();
      return { x: box.x, y: box.y, scale: Math.round((100 * box.width) / frame.offsetWidth) / 100 };
    });
    return { x: x + rect.x * scale, y: y + rect.y * scale, width: rect.width * scale, height: rect.height * scale };
  }
}
