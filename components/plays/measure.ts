import { scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import { bagSize } from '@/game/unseen';
import type { RankedList } from '@/session/ranking';
import type { Row } from '@/session/rows';
import { sum } from '@/utils/statistics';
import { countOf, withSign } from '@/utils/wording';
import { countDraws, describeDraws, drawsEnding } from './draws';

export type ListKind = Pick<RankedList, 'measure' | 'isAnalysed'>;

const toTenths = (points: number): number => Math.round(10 * points) / 10;
export const leadOf = ({ scores }: Position): number => (scores ? scores[0] - scores[1] : 0);

/** Whether the figures are searched to the end of the game. */
export const isToTheEnd = ({ measure }: ListKind): boolean => measure === 'endgame' || measure === 'draws';

export const drawsWon = ({ draws = [] }: Row, position: Position): number =>
  countDraws(drawsEnding(1, draws, leadOf(position)));

export const formatPoints = (points: number, digits = 1): string => toTenths(points).toFixed(digits).replace('-', '−');

/** A simulation proves nothing, so it never says 0% or 100%. */
export function formatChance(chance: number, digits = 0): string {
  const least = 10 ** -digits;
  return `${Math.min(100 - least, Math.max(least, 100 * chance)).toFixed(digits)}%`;
}

/** The heading of the measure's column, and what it means. By score there is no such column. */
export function headingOf({ measure }: ListKind, { scores }: Position): readonly [string, string] | null {
  if (measure === 'score') return null;
  if (measure === 'length') return ['Letters', 'The length of the word'];
  if (measure === 'chance') return ['To win', 'Your chance of winning after this play'];
  if (measure === 'draws') return ['Wins', 'In how many of the possible draws from the bag this play wins'];
  if (measure === 'value') return ['Value', 'The score, plus what the tiles kept and the board are worth'];
  return scores ? ['Result', 'Your lead when the game ends'] : ['Gain', 'What your lead grows by until the game ends'];
}

export function formatMeasure(row: Row, { measure }: ListKind, position: Position): string {
  if (measure === 'length') return String(row.play?.words[0].word.length ?? '');
  if (measure === 'chance') return formatChance(row.chance ?? 0, 1);
  if (measure === 'draws') return row.draws ? `${drawsWon(row, position)}/${countDraws(row.draws)}` : '–';
  return measure === 'endgame' ? withSign(row.value + leadOf(position)) : formatPoints(row.value);
}

/** "you win by 12", or without the scores "you outscore them by 12". With tiles in the bag, it tells of the draws. */
export function describeEnding({ value, exact, draws, outcome }: Row, position: Position): string {
  if (draws && position.scores) return `${exact ? '' : 'most likely '}${describeDraws(draws, leadOf(position))}`;
  const margin = Math.round(value) + leadOf(position);
  const size = `${exact ? '' : 'about '}${Math.abs(margin)}${draws ? ' on average' : ''}`;
  if (position.scores) {
    if (margin === 0) return exact || outcome ? 'the game is a tie' : 'the game ends about level';
    return `you ${margin < 0 ? 'lose' : 'win'} by ${size}`;
  }
  if (margin === 0) return `you score ${exact ? '' : 'about '}as much as they do from here`;
  return `${margin < 0 ? 'they outscore you' : 'you outscore them'} by ${size} from here`;
}

/** The measure in words, for a suggestion's accessible name. */
export function describeMeasure(row: Row, kind: ListKind, position: Position): string | undefined {
  if (isToTheEnd(kind)) return describeEnding(row, position);
  if (kind.measure === 'chance') return `${formatMeasure(row, kind, position)} to win`;
  if (kind.measure === 'length') return countOf(row.play?.words[0].word.length ?? 0, 'letter');
  return kind.measure === 'value' ? `value ${formatPoints(row.value)}` : undefined;
}

export interface Part {
  readonly name: string;
  readonly points: number;
}

/** What a row's figure is made of. The last part takes up the rounding, so that the parts add up as they are shown. */
export function partsOf(row: Row, kind: ListKind, position: Position): { parts: Part[]; total: Part } {
  const { action, keptValue, boardValue } = row.suggestion;
  const isEndgame = isToTheEnd(kind);
  const lead = isEndgame && position.scores ? [{ name: 'Your lead now', points: leadOf(position) }] : [];
  const later =
    isEndgame || bagSize(position) === 0
      ? [{ name: row.draws ? 'The turns that follow, on average' : 'The turns that follow', points: 0 }]
      : [
          { name: `Tiles kept: ${row.kept || 'none'}`, points: toTenths(keptValue) },
          { name: 'Squares opened or blocked', points: toTenths(boardValue) },
          ...(kind.isAnalysed ? [{ name: 'Looking ahead', points: 0 }] : []),
        ];
  const givenWay = toTenths(row.givenWay ?? 0);
  const doubt = givenWay > 0 ? [{ name: 'Giving way to a sure play', points: -givenWay }] : [];
  const parts = [...lead, { name: 'Score', points: scoreOf(action) }, ...doubt, ...later];
  const total = isEndgame
    ? { name: position.scores ? 'Result' : 'Gain', points: Math.round(row.value) + leadOf(position) }
    : { name: 'Value', points: toTenths(row.value) };
  const rest = total.points - sum(parts.slice(0, -1).map(({ points }) => points));
  return { parts: parts.with(-1, { ...parts[parts.length - 1], points: toTenths(rest) }), total };
}
