// Fits one game's strategy weights by self-play. `plans.ts` gives the weights that it starts from, and the rounds.
//
// A round for racks plays on each of the game's boards. It fits each drawn rack, by ridge regression, to the equity of the
// turn played from it or, once the bag is empty, to the rest of the game. A round for the board takes each turn's five
// best plays, and finds the opponent's best reply to each from the same four racks. Adam then fits the differences in
// danger to the differences in those replies. The round for prospects fits the rest of each game's spread, and then its
// winner, to how things stood after each turn. The last round plays each turn's leading plays forward as look-ahead does, and fits the
// outlook to what equity missed.

import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALL_RULES } from '@/game/rule-sets';
import { DEFAULT_RULES, RULES_IDS } from '@/game/rules';
import { projectRoot } from '@/utils/project-root';
import { seededRandom } from '@/utils/random';
import { listOf } from '@/utils/wording';
import { FITTED_WEIGHTS, type Weights, type WeightsByRules } from '@/workers/strategy/weights';
import { sampleBoards } from './board-samples';
import { fitOutlook } from './fit-outlook';
import { fitProspects } from './fit-prospects';
import { fitRacks } from './fit-racks';
import { explainedShare, fitThreats } from './fit-threats';
import { planFor, type Round } from './plans';
import { samplePlays } from './play-samples';
import type { Training } from './training';

interface Checkpoint {
  readonly version: number;
  readonly roundsDone: number;
  readonly weights: Weights;
}

const CHECKPOINT_VERSION = 3;

function train(training: Training, round: Round, games: number): Weights {
  const { rules, lexicon, random } = training;
  const weights = training.weights[rules.id];
  const graph = lexicon.playable;
  if (round.fits === 'outlook')
    return { ...weights, outlook: fitOutlook(training.weights, samplePlays(training, games), graph) };
  if (round.fits !== 'board') {
    const fit = round.fits === 'racks' ? fitRacks : fitProspects;
    const fitted = rules.boards.map((board) => [board.size, fit(training, board, games)]);
    return { ...weights, [round.fits]: Object.fromEntries(fitted) };
  }
  const samples = sampleBoards(training, games);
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

function readCheckpoint(path: string, start: Weights): Checkpoint {
  if (!existsSync(path)) return { version: CHECKPOINT_VERSION, roundsDone: 0, weights: start };
  const checkpoint: Checkpoint = JSON.parse(readFileSync(path, 'utf8'));
  if (checkpoint.version !== CHECKPOINT_VERSION)
    throw new Error(`${path} is from another version. Delete it to start again.`);
  return checkpoint;
}

const { values } = parseArgs({
  options: {
    rules: { type: 'string', default: DEFAULT_RULES },
    seed: { type: 'string', default: '1' },
    scale: { type: 'string', default: '1' },
    'last-rounds': { type: 'boolean', default: false },
    out: { type: 'string', default: join(projectRoot, 'workers', 'strategy', 'weights.generated.json') },
  },
});
const [seed, scale] = [Number(values.seed), Number(values.scale)];
if (!Number.isInteger(seed) || !(scale > 0))
  throw new Error('--seed takes a whole number, and --scale a number above 0.');
const rules = ALL_RULES.find(({ id }) => id === values.rules);
if (!rules) throw new Error(`--rules takes ${listOf(RULES_IDS, 'or')}.`);

const { start, rounds } = planFor(rules, values['last-rounds']);
const runName = `${rules.id}-seed-${seed}-scale-${scale}${values['last-rounds'] ? '-last-rounds' : ''}`;
const checkpointPath = join(projectRoot, '.cache', 'train-strategy', `${runName}.json`);
// The weights always come from the file, so that a resumed run gives the same weights as an unbroken one.
const weightsSoFar = (): WeightsByRules => ({
  ...FITTED_WEIGHTS,
  [rules.id]: readCheckpoint(checkpointPath, start).weights,
});
const lexicon = await loadBuiltInLexicon('standard');
for (let index = readCheckpoint(checkpointPath, start).roundsDone; index < rounds.length; index++) {
  const round = rounds[index];
  const games = Math.ceil(round.games * scale);
  console.log(
    `Round ${index + 1} of ${rounds.length}: ${round.fits}, from ${games} games (${Math.round(process.uptime())} s so far)`,
  );
  const weights = train({ rules, weights: weightsSoFar(), lexicon, random: seededRandom(seed, index) }, round, games);
  save(checkpointPath, { version: CHECKPOINT_VERSION, roundsDone: index + 1, weights });
}
save(values.out, weightsSoFar());
console.log(`Wrote ${values.out}`);
