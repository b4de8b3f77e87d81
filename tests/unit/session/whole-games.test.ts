import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hasTiles, letterAt, sameSquare, tilesOn } from '@/game/board';
import { formatAction } from '@/game/move';
import { toPosition } from '@/game/position';
import { Match, OPPONENT, PLAYER } from '@/practice/play/match';
import { recordOf } from '@/session/games/record';
import { reviewOf } from '@/session/review/review';
import { localEngine } from '@/tests/support/local-engine';
import { standard } from '@/tests/support/positions';
import { RunningTab } from '@/tests/support/running-tab';
import { seededRandom } from '@/utils/random';

const NAMES = { [PLAYER]: 'me', [OPPONENT]: 'opponent' };

/** One of the player's games, which the practice game's own rules run. */
class PlayedGame {
  seenTurns = 0;
  /** Tiles of turns that were not seen one by one and hide a pass. Who laid them cannot be told. */
  untellable = [];
  /** The boards and racks in which the player made the first suggestion. */
  followed = new Set();
  deleted = null;

  constructor(seed, random) {
    this.match = new Match({ seed, size: random() < 0.25 ? 15 : 11 });
    this.match.mover = random() < 0.5 ? PLAYER : OPPONENT;
    this.statesTurn = random() < 0.5;
    this.random = random;
  }

  pick(list) {
    return list[Math.floor(this.random() * list.length)];
  }

  async showIn(tab) {
    const { board, premiums, racks, mover, isOver } = this.match;
    const stated = this.statesTurn && (isOver ? { isOver } : { turn: NAMES[mover] });
    await tab.show({ board, premiums, rack: racks[PLAYER] || null, ...stated });
    const unseen = this.match.turns.slice(this.seenTurns).map(({ action }) => action);
    if (unseen.some(({ kind }) => kind !== 'play'))
      this.untellable.push(...unseen.flatMap(({ tiles }) => (Array.isArray(tiles) ? tiles : [])));
    this.seenTurns = this.match.turns.length;
  }

  /** A tile is deleted by mistake, and typed back on a later visit. */
  async correctIn(tab) {
    const { board, isOver } = this.match;
    const tile = this.deleted ?? (!isOver && this.random() < 0.1 && this.pick(tilesOn(board)));
    if (!tile) return;
    await tab.send({ type: 'squareCorrected', square: tile, change: { letter: this.deleted ? tile.letter : '.' } });
    this.deleted = this.deleted ? null : tile;
  }

  async ownChoice(engine) {
    const { board, premiums, racks, mover, bag } = this.match;
    const chance = this.random();
    if (chance < 0.08) return { kind: 'pass' };
    if (chance < 0.16 && bag.length > 3) return { kind: 'swap', tiles: racks[mover].slice(0, this.pick([1, 2, 3])) };
    const position = toPosition({ board, premiums, rack: racks[mover] });
    return (
      this.pick((await engine.advise({ position, ranking: 'score', limit: 5 })).suggestions)?.action ?? { kind: 'pass' }
    );
  }

  async playTurn(tab, engine) {
    const { match } = this;
    const isSeen = this.random() < 0.8;
    if (isSeen) {
      await this.showIn(tab);
      await this.correctIn(tab);
    }
    const first = isSeen && !this.deleted && match.mover === PLAYER && this.random() < 0.6 && tab.plays.list?.rows[0];
    if (first) this.followed.add(`${match.board} ${formatAction(first.suggestion.action)}`);
    match.take(first ? first.suggestion.action : await this.ownChoice(engine));
  }
}

test('through swaps, passes, missed turns, other games and late corrections, a game is never told wrongly', async () => {
  const engine = localEngine(standard);
  const totals = { made: 0, told: 0, followed: 0 };
  const property = fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
    const random = seededRandom(seed);
    const tab = await RunningTab.open({ settings: { dictionary: 'standard' }, reviewMs: 30 });
    const games = [seed, seed + 1].map((own) => new PlayedGame(own, random));
    for (
      let game = games[0];
      games.some(({ match }) => !match.isOver);
      game = random() < 0.3 ? game.pick(games) : game
    ) {
      if (!game.match.isOver) await game.playTurn(tab, engine);
    }

    for (const game of games) {
      await game.showIn(tab);
      if (game.deleted) await game.correctIn(tab);
    }
    for (const game of games) {
      const made = game.match.turns.flatMap(({ by, action }) =>
        action.kind === 'play' ? `${NAMES[by]} ${formatAction(action)}` : [],
      );
      const isOnBoard = (tile) => letterAt(game.match.board, tile) === tile.letter;
      const remembered = tab.state.games.filter(({ board }) => hasTiles(board) && tilesOn(board).every(isOnBoard));
      const isTellable = ({ tiles }) => !tiles.some((tile) => game.untellable.some((other) => sameSquare(other, tile)));
      const told = remembered
        .flatMap((one) => recordOf(one).entries)
        .flatMap(({ by, action }) =>
          action?.kind === 'play' && isTellable(action) ? `${by} ${formatAction(action)}` : [],
        );
      expect(told.filter((play) => !made.includes(play))).toEqual([]);
      [totals.made, totals.told] = [totals.made + made.length, totals.told + told.length];

      for (const { id } of remembered) {
        await tab.send({ type: 'viewOpened', view: 'games' });
        await tab.send({ type: 'gameOpened', gameId: id });
        const followed = reviewOf(tab.state).entries.filter(
          ({ entry, position, rating }) =>
            rating && game.followed.has(`${position.board} ${formatAction(entry.action)}`),
        );
        expect(followed.filter(({ rating }) => rating.loss > 0)).toEqual([]);
        totals.followed += followed.length;
      }
      await tab.send({ type: 'viewOpened', view: 'plays' });
    }
  });
  await fc.assert(property, {
    seed: 1,
    numRuns: 5,
    endOnFailure: true,
  });
  expect([totals.told > 0.6 * totals.made, totals.followed > 10]).toEqual([true, true]);
});
