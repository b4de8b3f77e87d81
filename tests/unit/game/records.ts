import { inReadingOrder } from '@/game/board';
import { type Action, scoreOf } from '@/game/move';
import type { Scores } from '@/game/position';
import { type GameRecord, otherPlayer, type Player, type RecordEntry, tilesLaidBy, withPoints } from '@/game/record';
import { WWF, WWF_LAYOUTS } from '@/game/rule-sets/wwf';
import { faceValue } from '@/game/rules';
import { newGame } from '@/scripts/train-strategy/new-game';
import { standard } from '@/tests/support/positions';
import { seededRandom } from '@/utils/random';
import { unpackMove } from '@/workers/search/packing';
import { TILE_NAMES } from '@/workers/search/rack';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';

const player = new EquityPlayer(FITTED_WEIGHTS);
const namesOf = (tiles: number[]) => tiles.map((tile) => TILE_NAMES[tile]).join('');

/** A whole game of self-play with everything known. Now and then a player swaps a tile or passes. */
export function playedRecord(seed: number, premiums: readonly string[] = WWF_LAYOUTS.classic): GameRecord {
  const random = seededRandom(seed);
  const game = newGame(premiums, standard.playable, random);
  const entries: RecordEntry[] = [];
  let by: Player = seed % 2 === 0 ? 'me' : 'opponent';
  let scores: Scores = [0, 0];
  for (; !game.isOver; by = otherPlayer(by)) {
    const rack = namesOf(game.moverTiles);
    player.choose(game);
    let action: Action = { kind: 'pass' };
    if (player.move >= 0 && random() < 0.9) {
      action = { kind: 'play', ...unpackMove(game.grid, player.moves, player.move) };
      player.act(game, random);
    } else {
      if (game.bag.length > 0 && random() < 0.7) action = { kind: 'swap', tiles: rack[0] };
      game.swap(action.kind === 'swap' ? ~1 : ~0, random);
    }
    scores = withPoints(scores, by, scoreOf(action));
    entries.push({ kind: 'turn', by, rack, action, scores });
  }
  const left = game.otherTiles.length === 0 ? faceValue(WWF, namesOf(game.moverTiles)) : 0;
  return {
    rules: 'wwf',
    premiums,
    entries,
    isOver: true,
    finalScores: withPoints(withPoints(scores, by, -left), otherPlayer(by), left),
  };
}

/** Replaces the entries from `start` up to `end` by one gap. */
export function withGap(record: GameRecord, start: number, end: number, scores: Scores | null = null): GameRecord {
  const laid = record.entries.slice(start, end).flatMap(tilesLaidBy);
  const tiles = inReadingOrder(laid);
  return { ...record, entries: record.entries.toSpliced(start, end - start, { kind: 'gap', tiles, scores }) };
}
