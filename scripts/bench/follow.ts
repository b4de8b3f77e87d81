import { createWordChecker } from '@/dict/any-word';
import { loadBuiltInLexicon, readGeneratedFile } from '@/dict/recipes/load';
import { hasTiles } from '@/game/board';
import { nextState } from '@/session/next-state';
import { NEW_SESSION, type SessionState } from '@/session/state';
import { type Random, seededRandom } from '@/utils/random';
import { median } from '@/utils/statistics';
import { microseconds, printRow, wallTime } from './measure';
import { selfPlayGame, type TrueState } from './self-play-games';

const GAMES = 200;
/** People pass and swap more often than self-play does. */
const IDLE_SHARE = 0.03;
const MINUTE = 60_000;

interface Habit {
  readonly name: string;
  readonly statesTurn?: boolean;
  sees(state: TrueState, random: Random): boolean;
}

const HABITS: readonly Habit[] = [
  { name: 'Own turns, as `follow` takes them', statesTurn: true, sees: ({ turn }) => turn === 'me' },
  { name: 'Own turns, in the panel', sees: ({ turn }) => turn === 'me' },
  { name: 'Every position', sees: () => true },
  {
    name: 'Own turns, one in five unseen',
    statesTurn: true,
    sees: ({ turn }, random) => turn === 'me' && random() > 0.2,
  },
  { name: 'Any position, one in two unseen', sees: (_, random) => random() > 0.5 },
];

const checkWords = createWordChecker(readGeneratedFile);

async function show(state: SessionState, seen: TrueState, statesTurn: boolean, now: number): Promise<SessionState> {
  const { board, premiums, rack } = seen;
  const reading = {
    board,
    premiums,
    rack,
    pending: [],
    unsure: [],
    unsureRack: [],
    ...(statesTurn && { turn: 'me' as const, isCentrePlain: true }),
  };
  const placed = nextState(state, { type: 'boardGiven', source: { reader: 'picture', reading } }, now);
  if (!placed.sighting?.wordsToCheck.length) return placed;
  const { gameId, wordsToCheck } = placed.sighting;
  return nextState(placed, { type: 'wordsChecked', gameId, words: await checkWords(wordsToCheck) }, now);
}

async function measure(games: readonly TrueState[][], { name, sees, statesTurn = false }: Habit): Promise<void> {
  const random = seededRandom(1);
  // Each game starts at a random time and goes on from there, so that many are under way at once.
  const visits = games
    .flatMap((states, game) => {
      let time = random() * games.length;
      return states
        .filter((state) => sees(state, random))
        .map((state) => {
          time += random();
          return { game, state, time };
        });
    })
    .sort((a, b) => a.time - b.time);
  const idsOfGame = games.map(() => new Set<string | undefined>());
  const times: number[] = [];
  let [state, right, wrong, wrongTurns] = [NEW_SESSION, 0, 0, 0];
  for (const [index, visit] of visits.entries()) {
    const start = wallTime();
    state = await show(state, visit.state, statesTurn, index * MINUTE);
    times.push(wallTime() - start);
    const { scores, turn } = state.sighting?.standing ?? {};
    if (hasTiles(visit.state.board)) idsOfGame[visit.game].add(state.sighting?.gameId);
    if (scores && String(scores) === String(visit.state.scores)) right++;
    else if (scores) wrong++;
    if (turn && turn !== visit.state.turn) wrongTurns++;
  }
  const allIds = idsOfGame.flatMap((ids) => [...ids]);
  const isWhole = (ids: Set<string | undefined>): boolean =>
    ids.size === 1 && allIds.filter((id) => ids.has(id)).length === 1;
  const share = (count: number): string => `${((100 * count) / visits.length).toFixed(1)}%`;
  printRow(
    name,
    `${idsOfGame.filter(isWhole).length} of ${games.length}`,
    share(right),
    `${wrong} of ${visits.length}`,
    share(wrongTurns),
    microseconds(median(times)),
  );
}

export async function run(): Promise<void> {
  const { playable } = await loadBuiltInLexicon('standard');
  const games = Array.from({ length: GAMES }, (_, seed) =>
    selfPlayGame(playable, seed, { size: seed % 4 < 3 ? 15 : 11, idleShare: IDLE_SHARE }),
  );
  printRow('What the player shows', 'Games whole', 'Scores right', 'Scores wrong', 'Turn wrong', 'Median time');
  for (const habit of HABITS) await measure(games, habit);
}
