// How well the opponent's kept tiles are inferred, against kinds of player whose tiles are known here.

import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALL_LETTERS } from '@/dict/word-graph';
import { emptyBoard, withTiles } from '@/game/board';
import { type Action, type SeenTurn, scoreOf, tilesKept } from '@/game/move';
import { type Position, toPosition } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { RACK_SIZE, tileSetFor } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import type { AdviceQuery } from '@/protocol/advice';
import { seededRandom, shuffle } from '@/utils/random';
import { mean, sum } from '@/utils/statistics';
import { chanceOfHolding, hunchesOf } from '@/workers/inference/hunches';
import { type Guess, weighTrials } from '@/workers/inference/weigh-trials';
import { Shard } from '@/workers/shard';
import { printRow } from './measure';

const TRIALS = 500;
const LEAST_BAG = 3;

interface Opponent extends Omit<AdviceQuery, 'position'> {
  readonly name: string;
}

/** Each makes the last play of its list. */
const OPPONENTS: readonly Opponent[] = [
  { name: 'Equity', ranking: 'equity', limit: 1 },
  { name: 'Top score', ranking: 'score', limit: 1 },
  { name: 'Top everyday score', ranking: 'score', limit: 1, filter: { everydayOnly: true } },
  { name: '12th everyday score', ranking: 'score', limit: 12, filter: { everydayOnly: true } },
  { name: '60th everyday score', ranking: 'score', limit: 60, filter: { everydayOnly: true } },
];

/** A position after the opponent's turn, with the rack that they then held. */
interface Case {
  readonly position: Position;
  readonly theirTurn: SeenTurn;
  readonly theirRack: string;
}

const shard = new Shard();
const lexicon = await loadBuiltInLexicon('standard');

function choose(position: Position, { ranking, limit, filter }: Opponent): Action {
  const { top } = shard.advise(lexicon, { position, ranking, limit, filter }, ALL_LETTERS);
  return (
    top.toSorted((a, b) => b.rank - a.rank)[Math.min(limit, top.length) - 1]?.suggestion.action ?? { kind: 'pass' }
  );
}

function* casesOfGame(opponent: Opponent, seed: number): Generator<Case> {
  const set = Object.entries(tileSetFor(rulesOf({}), 15)).map(([tile, count]) => tile.repeat(count));
  const bag = shuffle([...set.join('')], seededRandom(seed));
  const racks = [0, 1].map(() => bag.splice(0, RACK_SIZE).join(''));
  const scores = [0, 0];
  let board = emptyBoard(15);
  for (let mover = seed % 2; ; mover ^= 1) {
    const action = choose(toPosition({ board, rack: racks[mover] }), mover === 0 ? OPPONENTS[0] : opponent);
    if (action.kind !== 'play') return;
    board = withTiles(board, action.tiles);
    scores[mover] += scoreOf(action);
    racks[mover] = tilesKept(racks[mover], action) + bag.splice(0, action.tiles.length).join('');
    if (bag.length < LEAST_BAG) return;
    if (mover === 1)
      yield { position: toPosition({ board, rack: racks[0], scores }), theirTurn: action, theirRack: racks[1] };
  }
}

/** The squared error of the chance that each kind of tile is held, over all kinds. */
function squaredError(guesses: readonly Guess[], unseen: string, rack: string): number {
  const errorOf = (tile: string): number => chanceOfHolding(tile, guesses, unseen) - Number(rack.includes(tile));
  return sum([...new Set(unseen)].map((tile) => errorOf(tile) ** 2));
}

export async function run([games = '40']: string[]): Promise<void> {
  console.log(`Inferring the opponent's tiles from ${TRIALS} racks, over ${games} games each`);
  printRow('Opponent', 'turns', 'error', 'hunches', 'said', 'right');
  for (const opponent of OPPONENTS) {
    const [errors, blindErrors, said, right]: number[][] = [[], [], [], []];
    for (let seed = 0; seed < Number(games); seed++) {
      for (const { position, theirTurn, theirRack } of casesOfGame(opponent, seed)) {
        const task = { position, theirTurn, seed, ms: Number.POSITIVE_INFINITY, most: TRIALS };
        const guesses = weighTrials(position, shard.tryRacks(lexicon, task));
        const unseen = unseenTiles(position);
        errors.push(squaredError(guesses, unseen, theirRack));
        blindErrors.push(squaredError([{ kept: '', share: 1 }], unseen, theirRack));
        for (const { tile, isHeld, chance } of hunchesOf(guesses, unseen)) {
          said.push(chance);
          right.push(Number(theirRack.includes(tile) === isHeld));
        }
      }
    }
    const shares = [said, right].map((figures) => `${(100 * mean(figures)).toFixed(0)}%`);
    printRow(
      opponent.name,
      `${errors.length}`,
      (sum(errors) / sum(blindErrors)).toFixed(3),
      `${said.length}`,
      ...shares,
    );
  }
}
