/**
 * Puts the instant list and look-ahead's verdict into one order, with one measure that falls down the list. The move
 * that stands first here is "the best play" everywhere: in the list, in hints, on the badge and in hindsight.
 */
import { type Action, formatAction, scoreOf } from '@/game/move';
import type { Position, Scores } from '@/game/position';
import type { Reading } from '@/game/reading';
import { scorePlay } from '@/game/scorer';
import { chancePerPoint, ENDGAME_DEVIATION, isTellingChance } from '@/game/win-chance';
import { LEAST_CLEAR_GAIN, pointsBehind } from '@/protocol/about-as-good';
import type { Advice, Analysis, DrawResult, Outcome, Ranking, RatedMove, Suggestion } from '@/protocol/advice';
import { dependsOnDoubt } from './doubt';

/** What the list is sorted by. `endgame` is the gain in spread by the game's end, and `draws` the draws won. */
type Measure = 'score' | 'length' | 'value' | 'chance' | 'endgame' | 'draws';

export interface RankedMove {
  readonly key: string;
  readonly suggestion: Suggestion;
  /** In points. After look-ahead it stays on the scale of equity, so that the figures move no more than they must. */
  readonly value: number;
  readonly chance?: number;
  readonly exact: boolean;
  /** Look-ahead did not try this move. */
  readonly isUntried: boolean;
  /** Look-ahead cannot tell this move from the first. */
  readonly isAboutEqual: boolean;
  /** The game may refuse a word of it, or it rests on a square or a rack tile that may be misread. */
  readonly isDoubtful: boolean;
  /** The points taken off `value`, because a sure move that is about as good stands before it. */
  readonly givenWay?: number;
  /** How the game is proved to end, whatever is drawn. */
  readonly outcome?: Outcome;
  readonly draws?: readonly DrawResult[];
  readonly line?: readonly Action[];
  readonly doubtfulInLine?: readonly string[];
}

export interface RankedList {
  readonly measure: Measure;
  readonly isAnalysed: boolean;
  /** Best first. The top-scoring play and the best sure play are among them. */
  readonly moves: readonly RankedMove[];
}

type Unsure = Pick<Reading, 'unsure' | 'unsureRack' | 'rack'>;

/** A sure move may be worth this many points less than a doubtful one, and still come first. Equity errs by more. */
const SURE_MARGIN = 2;
/** Less than one draw in 72 is never clear either. */
const LEAST_CLEAR_CHANCE = 0.01;
/** How far the endgame solver may be off before it has a proof. */
const UNPROVED_ERROR = 2;

const keyOf = ({ action }: Suggestion): string => formatAction(action);

export const isSurePlay = ({ action, doubtfulWords }: Suggestion): boolean =>
  action.kind === 'play' && doubtfulWords.length === 0;

export function isInDoubt({ action, doubtfulWords }: Suggestion, position: Position, reading?: Unsure | null): boolean {
  if (action.kind !== 'play') return false;
  return doubtfulWords.length > 0 || (!!reading && dependsOnDoubt(scorePlay(position, action.tiles), reading));
}

function isAboutEqual(move: RatedMove, best: RatedMove): boolean {
  // A proof is a clear gain over a guess.
  if (move.exact !== best.exact || (!move.exact && move.outcome !== best.outcome)) return false;
  if (move.draws && Math.abs((move.winChance ?? 0) - (best.winChance ?? 0)) > LEAST_CLEAR_CHANCE) return false;
  const error = move.exact ? 0 : (move.behind?.error ?? UNPROVED_ERROR);
  return pointsBehind(move, best) < Math.max(error, LEAST_CLEAR_GAIN);
}

/** For each draw, 1 for a win, 0 for a tie and −1 for a loss. An endgame counts as one draw. */
function endingsOf(move: RatedMove, [mine, theirs]: Scores): number[] {
  const draws = move.draws ?? [{ ways: 1, value: move.value }];
  return draws.flatMap(({ ways, value }) => new Array(ways).fill(Math.sign(Math.round(mine - theirs + value))));
}

function outcomeOf(move: RatedMove, { scores }: Position): Outcome | undefined {
  if (!move.exact || !scores) return move.outcome;
  const [ending, other] = new Set(endingsOf(move, scores));
  return other === undefined ? (['loss', 'tie', 'win'] as const)[ending + 1] : undefined;
}

/** Where all the moves win as many draws, the margin tells them apart better. */
function differInDrawsWon(moves: readonly RatedMove[], { scores }: Position): boolean {
  if (!scores || !moves[0].draws) return false;
  const winsOf = (move: RatedMove): number => endingsOf(move, scores).filter((ending) => ending > 0).length;
  return new Set(moves.filter(({ draws }) => draws).map(winsOf)).size > 1;
}

function instantList({ suggestions, bestSure, topScoring }: Advice): Suggestion[] {
  const lacksSure = bestSure && !suggestions.some(isSurePlay);
  const listed = lacksSure ? [...suggestions, bestSure] : [...suggestions];
  const hasTop =
    !topScoring ||
    listed.some(({ action }) => scoreOf(action) === scoreOf(topScoring.action) && action.kind === 'play');
  if (hasTop) return listed;
  // Only a list by equity or length can lack the top score, and either of the two plays may be the better.
  return lacksSure && topScoring.equity > bestSure.equity
    ? [...suggestions, topScoring, bestSure]
    : [...listed, topScoring];
}

/** No move is given more than the one before it, which it is not known to beat. */
function falling(moves: readonly RankedMove[], chanceOfAPoint: number): RankedMove[] {
  const capped: RankedMove[] = [];
  for (const move of moves) {
    const before = capped.at(-1) ?? move;
    // A pass that wins the game leads whatever it gains.
    const value =
      before.suggestion.action.kind === 'pass' && before.chance === 1 ? move.value : Math.min(move.value, before.value);
    const chance =
      before.chance === undefined
        ? undefined
        : (move.chance ?? before.chance - chanceOfAPoint * (before.value - value));
    capped.push({
      ...move,
      value,
      exact: move.exact && value === move.value,
      chance: chance && Math.max(0, Math.min(chance, before.chance ?? 1)),
    });
  }
  return capped;
}

function isAsGood(sure: RankedMove, other: RankedMove, measure: Measure, position: Position): boolean {
  if (measure === 'value' || measure === 'chance')
    return other.value + (other.givenWay ?? 0) - sure.value <= SURE_MARGIN;
  if (measure === 'endgame' || measure === 'draws') {
    // At the end a single point may decide the game, so nothing is given up.
    const isAsProved = !sure.isUntried && sure.exact === other.exact && sure.outcome === other.outcome;
    return isAsProved && sure.value >= other.value && (sure.chance ?? 0) >= (other.chance ?? 0);
  }
  const [one, two] = [sure, other].map(({ suggestion: { action } }) => ({
    score: scoreOf(action),
    length: measure === 'length' && action.kind === 'play' && scorePlay(position, action.tiles).words[0].word.length,
  }));
  return one.score === two.score && one.length === two.length;
}

/** Each sure move goes before the doubtful ones that it is about as good as. */
function sureFirst(list: RankedList, position: Position): RankedList {
  const { measure, isAnalysed } = list;
  const moves: RankedMove[] = [];
  for (const move of list.moves) {
    const staysAhead = (other: RankedMove): boolean =>
      move.isDoubtful || !other.isDoubtful || !isAsGood(move, other, measure, position);
    const passed = moves.splice(moves.findLastIndex(staysAhead) + 1);
    const isNewFirst = moves.length === 0;
    const behind = passed.map((other): RankedMove => {
      const lead = measure === 'value' || measure === 'chance' ? Math.max(0, other.value - move.value) : 0;
      return {
        ...other,
        value: other.value - lead,
        givenWay: (other.givenWay ?? 0) + lead,
        chance: move.chance,
        isAboutEqual: other.isAboutEqual || (isAnalysed && isNewFirst),
      };
    });
    moves.push(isNewFirst ? { ...move, isAboutEqual: false } : move, ...behind);
  }
  return { ...list, moves };
}

function analysedList(
  position: Position,
  instant: readonly RankedMove[],
  firstKey: string,
  analysis: Analysis,
  reading?: Unsure | null,
): RankedList {
  const [best] = analysis.ratedMoves;
  const isEndgame = analysis.method !== 'look-ahead';
  const instantFirst = analysis.ratedMoves.find((move) => keyOf(move) === firstKey);
  // The first row changes only for a clear gain.
  const first = instantFirst && isAboutEqual(instantFirst, best) ? instantFirst : best;
  const anchor = instantFirst ?? best;
  const tried = [first, ...analysis.ratedMoves.filter((move) => move !== first)].map(
    (move): RankedMove => ({
      key: keyOf(move),
      suggestion: move,
      value: isEndgame ? move.value : anchor.equity - pointsBehind(move, anchor),
      chance: move.winChance,
      exact: move.exact,
      isUntried: false,
      isAboutEqual: move !== first && isAboutEqual(move, best),
      isDoubtful: isInDoubt(move, position, reading),
      outcome: outcomeOf(move, position),
      draws: move.draws,
      line: move.line,
      doubtfulInLine: move.doubtfulInLine,
    }),
  );
  const offset = isEndgame ? anchor.value - anchor.equity : 0;
  const others = instant
    .filter((move) => !tried.some(({ key }) => key === move.key))
    .map((move) => ({ ...move, value: move.value + offset }));

  // A move that wins fewer draws may well have the larger margin, so here the margins need not fall.
  if (differInDrawsWon(analysis.ratedMoves, position))
    return { measure: 'draws', isAnalysed: true, moves: [...tried, ...others] };

  const chance = first.winChance ?? 0;
  const deviation = Math.max(ENDGAME_DEVIATION, first.prospect.deviation);
  return {
    measure: isEndgame ? 'endgame' : isTellingChance(chance) ? 'chance' : 'value',
    isAnalysed: true,
    moves: falling([...tried, ...others], chancePerPoint(chance, deviation)),
  };
}

export const untriedMove = (suggestion: Suggestion, position: Position, reading?: Unsure | null): RankedMove => ({
  key: keyOf(suggestion),
  suggestion,
  value: suggestion.equity,
  exact: false,
  isUntried: true,
  isAboutEqual: false,
  isDoubtful: isInDoubt(suggestion, position, reading),
});

/** `reading` says what may have been misread. */
export function rankMoves(
  position: Position,
  advice: Advice,
  ranking: Ranking,
  analysis?: Analysis,
  reading?: Unsure | null,
): RankedList {
  const isGoodWords = ranking === 'everyday' || ranking === 'close';
  const moves = (isGoodWords ? advice.suggestions : instantList(advice)).map((one) =>
    untriedMove(one, position, reading),
  );
  if (isGoodWords) return { measure: 'score', isAnalysed: false, moves };
  const instant = sureFirst({ measure: ranking === 'equity' ? 'value' : ranking, isAnalysed: false, moves }, position);
  if (!analysis?.ratedMoves.length || moves.length === 0) return instant;
  return sureFirst(analysedList(position, moves, instant.moves[0].key, analysis, reading), position);
}
