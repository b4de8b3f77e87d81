import type { Lexicon } from '@/dict/lexicon';
import { endingByPass } from '@/game/last-scoreless-turn';
import { formatAction } from '@/game/move';
import type { Position } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import { bagSize, unseenTiles } from '@/game/unseen';
import type { Advice, Analysis, AnalysisQuery, Suggestion } from '@/protocol/advice';
import { withoutUnwonEndings } from '../advice/game-ending-turns';
import { CAREFUL_SEARCH, QUICK_SEARCH } from '../endgame/short-search';
import { hunchesOf } from '../inference/hunches';
import { inferKeptTiles } from '../inference/infer-kept-tiles';
import { inSlices } from '../pool/in-slices';
import type { ShardSupervisor } from '../pool/shard-supervisor';
import type { AnalysisClock } from './analysis-clock';
import { CandidateRanking } from './candidate-ranking';
import { LATE_BAG, type PlayoutTask } from './playouts';

/** Near the end of the game equity is a poorer guide, so more candidates are played out. */
export function candidateCount(position: Position): number {
  const bag = bagSize(position);
  return bag <= RACK_SIZE ? 40 : bag <= LATE_BAG ? 20 : 12;
}

/** The field narrows as the time passes, to this many at its end. */
const LAST_CONTENDERS = 3;
/** With less time than this, more deals gain more than a better search of each. */
const LEAST_MS_FOR_CARE = 1000;

function candidatesOf({ suggestions, topScoring }: Advice, noPlays: readonly Suggestion[]): readonly Suggestion[] {
  const listed = suggestions.map(({ action }) => formatAction(action));
  const others = topScoring ? [topScoring, ...noPlays] : noPlays;
  return [...suggestions, ...others.filter(({ action }) => !listed.includes(formatAction(action)))];
}

export function playoutTaskOf({
  position,
  scorelessTurns,
  ms,
}: AnalysisQuery): Pick<PlayoutTask, 'position' | 'scorelessTurns' | 'endSearch'> {
  // Earlier in a game, a playout's players do not pass, so the count matters only to a turn that would end it.
  const counts = bagSize(position) <= RACK_SIZE || endingByPass(position, scorelessTurns) !== undefined;
  const endSearch = ms < LEAST_MS_FOR_CARE ? QUICK_SEARCH : CAREFUL_SEARCH;
  return { position, scorelessTurns: counts ? scorelessTurns : 0, endSearch };
}

/** Has every worker play out the candidates that may still prove best, slice after slice. */
export async function playOutCandidates(
  supervisors: readonly ShardSupervisor[],
  lexicon: Lexicon,
  query: AnalysisQuery,
  advice: Advice,
  clock: AnalysisClock,
): Promise<Omit<Analysis, 'progress'>> {
  const { position } = query;
  const isLow = bagSize(position) <= RACK_SIZE;
  const noPlays = isLow ? await supervisors[0].ask((shard) => shard.suggestNoPlay(lexicon, position)) : [];
  const candidates = withoutUnwonEndings(query, candidatesOf(advice, noPlays));
  const ranking = new CandidateRanking(candidates, position);
  const guesses = await inferKeptTiles(supervisors, lexicon, query, clock);
  const hunches = hunchesOf(guesses, unseenTiles(position));
  const soFar = (): Omit<Analysis, 'progress'> => ({
    method: 'look-ahead',
    ratedMoves: clock.isCancelled ? [] : ranking.ratedMoves(),
    hunches,
  });
  const task = { ...playoutTaskOf(query), guesses };
  const start = clock.shareUsed;
  let seed = 0;
  // The very first slice runs even when time is up, so that there is always an answer.
  const isDone = (): boolean => (seed === 0 ? clock.isCancelled : clock.isOver || ranking.isSettled());
  await inSlices(supervisors, isDone, async (supervisor) => {
    const share = seed === 0 ? 0 : (clock.shareUsed - start) / (1 - start);
    const played = ranking.contenders(candidates.length ** (1 - share) * LAST_CONTENDERS ** share);
    const actions = played.map((index) => candidates[index].action);
    const slice = { ...task, actions, seed: seed++, ms: clock.sliceMs };
    ranking.add(played, await supervisor.ask((shard) => shard.playOut(lexicon, slice)));
    if (clock.takeReport()) clock.sendReport(soFar());
  });
  return soFar();
}
