// Fits the strategy's weights by self-play. It starts from rack values of zero and a rough guess at the threats.
//
// A round for racks plays on both sizes of board. It fits each drawn rack, by ridge regression, to the equity of the
// turn played from it or, once the bag is empty, to the rest of the game. A round for the board takes each turn's five
// best plays, and finds the opponent's best reply to each from the same four racks. Adam then fits the differences in
// danger to the differences in those replies. The last round plays each turn's leading plays forward as look-ahead does, and fits the
// outlook to what equity missed.

import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Lexicon } from '@/dict/lexicon';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { BOARD_SIZES } from '@/game/rules';
import { projectRoot } from '@/utils/project-root';
import { type Random, seededRandom } from '@/utils/random';
import type { Weights } from '@/workers/strategy/weights';
import { sampleBoards } from './board-samples';
import { firstWeights } from './first-weights';
import { fitOutlook } from './fit-outlook';
import { fitRacks } from './fit-racks';
import { explainedShare, fitThreats } from './fit-threats';
import { samplePlays } from './play-samples';

type Round = { readonly games: number } & (
  | { readonly fits: 'racks' }
  | { readonly fits: 'outlook' }
  | { readonly fits: 'board'; readonly rate: number }
);

interface Checkpoint {
  readonly version: number;
  readonly roundsDone: number;
  readonly weights: Weights;
}

const CHECKPOINT_VERSION = 2;
const racks = (games: number): Round => ({ fits: 'racks', games });
const board = (games: number, rate: number): Round => ({ fits: 'board', games, rate });

/** Each round plays by the weights of the one before. Early rounds are short, since their play is still poor. */
const ROUNDS: readonly Round[] = [
  ...[1000, 2000, 3000, 5000, 10_000].map(racks),
  board(500, 0.02),
  board(1000, 0.015),
  board(1500, 0.01),
  racks(25_000),
  board(2500, 0.006),
  { fits: 'outlook', games: 4000 },
];

function train(weights: Weights, round: Round, games: number, lexicon: Lexicon, random: Random): Weights {
  const graph = lexicon.playable;
  if (round.fits === 'outlook')
    return { ...weights, outlook: fitOutlook(weights, samplePlays(weights, games, lexicon, random), graph) };
  if (round.fits === 'racks') {
    const fitted = BOARD_SIZES.map((size) => [size, fitRacks(weights, size, games, graph, random)]);
    return { ...weights, racks: Object.fromEntries(fitted) };
  }
  const samples = sampleBoards(weights, games, graph, random);
  const share = explainedShare(weights.threats, samples, graph);
  console.log(`  the weights so far explain ${(100 * share).toFixed(1)}% of ${samples.length} new comparisons`);
  return { ...weights, threats: fitThreats(weights.threats, samples, round.rate, graph, random) };
}

/** An interrupted run never leaves half a file. */
function save(path: string, content: object): void {
  const rounded = (_: string, value: unknown): unknown =>
    typeof value === 'number' ? Number(value.toFixed(2)) : value;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.part`, `${JSON.stringify(content, rounded)}\n`);
  renameSync(`${path}.part`, path);
}

function readCheckpoint(path: string): Checkpoint {
  if (!existsSync(path)) return { version: CHECKPOINT_VERSION, roundsDone: 0, weights: firstWeights() };
  const checkpoint: Checkpoint = JSON.parse(readFileSync(path, 'utf8'));
  if (checkpoint.version !== CHECKPOINT_VERSION)
    throw new Error(`${path} is from another version. Delete it to start again.`);
  return checkpoint;
}

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    scale: { type: 'string', default: '1' },
    out: { type: 'string', default: join(projectRoot, 'workers', 'strategy', 'weights.generated.json') },
  },
});
const [seed, scale] = [Number(values.seed), Number(values.scale)];
if (!Number.isInteger(seed) || !(scale > 0))
  throw new Error('--seed takes a whole number, and --scale a number above 0.');

const checkpointPath = join(projectRoot, '.cache', 'train-strategy', `seed-${seed}-scale-${scale}.json`);
const lexicon = await loadBuiltInLexicon('standard');
for (let index = readCheckpoint(checkpointPath).roundsDone; index < ROUNDS.length; index++) {
  const round = ROUNDS[index];
  const games = Math.ceil(round.games * scale);
  console.log(
    `Round ${index + 1} of ${ROUNDS.length}: ${round.fits}, from ${games} games (${Math.round(process.uptime())} s so far)`,
  );
  // The weights always come from the file, so that a resumed run gives the same weights as an unbroken one.
  const weights = train(readCheckpoint(checkpointPath).weights, round, games, lexicon, seededRandom(seed, index));
  save(checkpointPath, { version: CHECKPOINT_VERSION, roundsDone: index + 1, weights });
}
save(values.out, readCheckpoint(checkpointPath).weights);
console.log(`Wrote ${values.out}`);
