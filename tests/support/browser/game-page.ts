import type { KeyInput } from 'puppeteer-core';
import { GAME_FRAME, PracticePlayer } from '@/cli/harness/practice-player';
import { waitFor } from '@/cli/harness/wait';
import type { Board, PlacedTile } from '@/game/board';
import type { Move } from '@/game/move';
import type { TruePosition } from '@/practice/control';
import type { Client } from '@/practice/options';
import type { BuiltInDictionary } from '@/protocol/words';
import type { Rect } from '@/utils/rect';
import { solve } from './solve';

/** Also sets the practice game up, and looks behind its screen. */
export class GamePage extends PracticePlayer {
  async setPosition(board: Board, rack: string): Promise<void> {
    await (await this.frame()).evaluate((rows, tiles) => window.practice.setPosition(rows, tiles), board, rack);
  }

  async setClient(client: Client): Promise<void> {
    await (await this.frame()).evaluate((name) => window.practice.setClient(name), client);
  }

  /** Every key that has reached the game. */
  async keysReceived(): Promise<string[]> {
    return (await this.frame()).evaluate(() => window.practice.keys);
  }

  /** The player's legal plays, best first, by the practice game's own solver. */
  async plays(dictionary: BuiltInDictionary = 'current'): Promise<Move[]> {
    const { rules, board, premiums, rack } = await this.position();
    return solve(dictionary, { rules, board, premiums, rack });
  }

  /** The panel narrows the game's frame as it opens, and the frame follows a few paints later. */
  async waitUntilLaidOut(): Promise<void> {
    const frame = await this.frame();
    const widthOutside = (): Promise<number> => this.page.$eval(GAME_FRAME, ({ clientWidth }) => clientWidth);
    const widthInside = (): Promise<number> => frame.evaluate(() => innerWidth);
    await waitFor(
      'the game to fit its frame',
      async () => Math.abs((await widthOutside()) - (await widthInside())) <= 1,
    );
    await frame.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  }

  async slotRect(slot: number): Promise<Rect> {
    return this.inTopPage((await (await this.frame()).evaluate(() => window.practice.slotRects()))[slot]);
  }

  /** Sends keys to whatever has the focus. */
  async press(...keys: KeyInput[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Lays tiles and does not submit them. */
  async lay(tiles: readonly PlacedTile[]): Promise<void> {
    for (const tile of tiles) {
      await this.clickSquare(tile);
      await this.typeTile(tile);
    }
  }

  /** Makes a move, by default the top-scoring one, and waits for the opponent's reply. */
  async playTurn(move?: Pick<Move, 'tiles'>): Promise<TruePosition> {
    return this.playOrPass(move ?? (await this.plays())[0]);
  }
}
