import { readFileSync } from 'node:fs';
import { buildGraph } from '@/dict/build-graph';
import type { Lexicon } from '@/dict/lexicon';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { listWords } from '@/dict/word-graph';
import { emptyBoard, withTiles } from '@/game/board';
import { type Position, toPosition } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { defaultLayoutFor, hasLastTurns, isKnownPremium, PREMIUMS, type Rules } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import { newGame } from '@/scripts/train-strategy/new-game';
import { type Random, seededRandom } from '@/utils/random';
import { unpackMove } from '@/workers/search/packing';
import { TILE_NAMES } from '@/workers/search/rack';
import { EquityPlayer } from '@/workers/strategy/equity-player';
import { FITTED_WEIGHTS } from '@/workers/strategy/weights';

export const standard = await loadBuiltInLexicon('standard');

export function lexiconOf(words: readonly string[]): Lexicon {
  const graph = buildGraph([...new Set(words)].sort());
  return { playable: graph, suggested: graph, sure: graph, everyday: graph };
}

/** Few enough for the plain solver to be quick. */
export const someWords = listWords(standard.playable).filter((word, index) => word.length <= 3 || index % 12 === 0);

export function readFixture<Case>(name: string): Case[] {
  const text = readFileSync(new URL(`../fixtures/${name}.jsonl`, import.meta.url), 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Rows given by their number, on an otherwise empty board. */
export function positionWith(rows: Record<number, string>, rack: string, size = 15): Position {
  return toPosition({ board: emptyBoard(size).map((empty, row) => rows[row]?.padEnd(size, '.') ?? empty), rack });
}

function randomLayout(size: number, random: Random): string[] {
  const kinds = [...'.'.repeat(14), ...Object.keys(PREMIUMS).filter(isKnownPremium)];
  return emptyBoard(size).map((line) => line.replace(/./g, () => kinds[Math.floor(random() * kinds.length)]));
}

const player = new EquityPlayer(FITTED_WEIGHTS);

/** Every position of one game of self-play in Standard, as the player to move sees it. */
export function playedPositions(
  seed: number,
  size: number,
  hasRandomLayout = false,
  rules: Rules = rulesOf({}),
): Position[] {
  const random = seededRandom(seed);
  const premiums = hasRandomLayout ? randomLayout(size, random) : defaultLayoutFor(rules, size);
  const game = newGame(premiums, standard.playable, random, rules);
  const positions: Position[] = [];
  let board = emptyBoard(size);
  while (!game.isOver) {
    const rack = game.moverTiles.map((tile) => TILE_NAMES[tile]).join('');
    const turnsLeft = hasLastTurns(rules) && game.bag.length === 0 ? game.turnsLeft : undefined;
    positions.push(toPosition({ rules: rules.id, board, premiums, rack, turnsLeft }));
    player.choose(game);
    if (player.move >= 0) board = withTiles(board, unpackMove(game.grid, player.moves, player.move).tiles);
    player.act(game, random);
  }
  return positions;
}

/** The same on the game's smallest board, whose games are the quickest. */
export const quickGame = (rules: Rules, seed: number): Position[] =>
  playedPositions(seed, Math.min(...rules.boards.map(({ size }) => size)), false, rules);

/** The first position with this many tiles in the bag, in the quick games from `seed` on. */
export const positionWithBag = (rules: Rules, bag: number, seed = 0): Position =>
  quickGame(rules, seed).find((position) => bagSize(position) === bag) ?? positionWithBag(rules, bag, seed + 1);
