// Whether the replies that playouts foretell are those that follow, in games between two players of the instant ranking.

import { withEngine } from '@/cli/engine/node-engine';
import { emptyBoard, sameSquare, withTiles } from '@/game/board';
import { type Action, formatMove, type SeenTurn, scoreOf, tilesKept, tilesOf } from '@/game/move';
import { toPosition } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import type { Replies } from '@/protocol/comparison';
import { seededRandom, shuffle } from '@/utils/random';
import { mean, range } from '@/utils/statistics';
import type { Engine } from '@/workers/engine';
import { LATE_BAG } from '@/workers/look-ahead/playouts';
import { printRow } from './measure';

/** The panel takes ten times as long, for more playouts. */
const MS = 60;
const MOST_BAG_IN_MID_GAME = 80;

/** What was foretold after a turn, and the reply that came. */
interface Case {
  readonly replies: Replies;
  readonly reply: Action;
  readonly bag: number;
}

async function casesOfGame(engine: Engine, seed: number): Promise<Case[]> {
  const random = seededRandom(seed);
  let board = emptyBoard(rulesOf({}).boards[0].size);
  const bag = shuffle([...unseenTiles(toPosition({ board, rack: '' }))], random);
  const racks = [0, 1].map(() => bag.splice(0, RACK_SIZE).join(''));
  const scores = [0, 0];
  const cases: Case[] = [];
  let replies: Replies | undefined;
  let theirTurn: SeenTurn | undefined;
  for (let mover = 0; ; mover ^= 1) {
    const position = toPosition({ board, rack: racks[mover], scores: [scores[mover], scores[mover ^ 1]] });
    const [{ action }] = (await engine.advise({ position, ranking: 'equity', limit: 1 })).suggestions;
    if (replies) cases.push({ replies, reply: action, bag: bag.length });
    if (bag.length === 0 || action.kind === 'pass') return cases;
    [{ replies }] = await engine.compare({ position, theirTurn, actions: [action], ms: MS, withReplies: true });
    const kept = tilesKept(racks[mover], action);
    racks[mover] = kept + bag.splice(0, RACK_SIZE - kept.length).join('');
    if (action.kind === 'swap') bag.push(...action.tiles);
    shuffle(bag, random);
    board = withTiles(board, tilesOf(action));
    scores[mover] += scoreOf(action);
    theirTurn = action.kind === 'swap' ? { kind: 'swap', count: action.tiles.length } : action;
  }
}

type Pair = readonly [said: number, came: number];

function printPairs(name: string, pairs: readonly Pair[], unit: 'points' | 'share'): void {
  if (pairs.length === 0) return;
  const [said, came] = [0, 1].map((side) => mean(pairs.map((pair) => pair[side])));
  const error = 2 * Math.sqrt(mean(pairs.map(([one, other]) => (other - one - came + said) ** 2)) / pairs.length);
  const format = (figure: number): string => (unit === 'share' ? `${(100 * figure).toFixed(1)}%` : figure.toFixed(1));
  printRow(name, `${pairs.length}`, format(said), format(came), `±${format(error)}`);
}

function printBands(name: string, pairs: readonly Pair[], edges: readonly number[], unit: 'points' | 'share'): void {
  printPairs(name, pairs, unit);
  for (const [index, least] of edges.entries()) {
    const band = pairs.filter(([said]) => said >= least && said < (edges[index + 1] ?? Number.POSITIVE_INFINITY));
    printPairs(`  said from ${unit === 'share' ? `${100 * least}%` : least}`, band, unit);
  }
}

export async function run([games = '150']: string[]): Promise<void> {
  const cases: Case[] = [];
  await withEngine('standard', async (engine) => {
    for (const seed of range(Number(games))) cases.push(...(await casesOfGame(engine, seed)));
  });
  console.log(`Replies as foretold in ${MS} ms, and as they came, over ${games} games`);
  printRow('', 'cases', 'said', 'came', 'error');
  const scoreOfCase = ({ replies, reply }: Case): Pair => [replies.meanScore, scoreOf(reply)];
  printBands('Mean score', cases.map(scoreOfCase), [0, 30, 40, 50], 'points');
  printPairs('  with an empty bag', cases.filter(({ bag }) => bag === 0).map(scoreOfCase), 'points');
  const bingos = cases.map(
    ({ replies, reply }): Pair => [replies.bingoChance, Number(tilesOf(reply).length === RACK_SIZE)],
  );
  printBands('All seven tiles', bingos, [0, 0.05, 0.15, 0.25], 'share');
  printPairs(
    'The score of one time in ten, or more',
    cases.map(({ replies, reply }) => [0.1, Number(scoreOf(reply) >= replies.highScore)]),
    'share',
  );
  const squaresOf = (some: readonly Case[]): Pair[] =>
    some.flatMap(({ replies, reply }) =>
      replies.heat.map(
        (square): Pair => [square.share, Number(tilesOf(reply).some((tile) => sameSquare(tile, square)))],
      ),
    );
  const isMidGame = ({ bag }: Case): boolean => bag > LATE_BAG && bag <= MOST_BAG_IN_MID_GAME;
  printBands('A tile on a square, in mid-game', squaresOf(cases.filter(isMidGame)), [0, 0.05, 0.2, 0.5], 'share');
  printBands(
    'The same, early and late',
    squaresOf(cases.filter((one) => !isMidGame(one))),
    [0, 0.05, 0.2, 0.5],
    'share',
  );
  const likeliest = cases.flatMap(({ replies, reply }) =>
    replies.likeliest
      .slice(0, 1)
      .map(({ move, share }): Pair => [share, Number(reply.kind === 'play' && formatMove(reply) === formatMove(move))]),
  );
  printPairs('The likeliest reply', likeliest, 'share');
}
