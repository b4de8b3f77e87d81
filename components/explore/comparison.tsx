import type { JSX } from 'preact';
import { scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import { titleOfAction } from '@/session/action-names';
import type { ExploredList } from '@/session/explore/explored-list';
import { isNearTheEnd, type PartName, partsOfValue } from '@/session/review/value-parts';
import { describePlace, type Row } from '@/session/rows';
import { classes } from '../common/classes';
import { formatChance, formatPoints, isToTheEnd } from '../plays/measure';
import type { ExplorerState } from './use-explorer';

interface Line {
  readonly name: string;
  readonly figures: readonly number[];
  readonly digits: number;
  /** What stands for each figure, where that is not the figure alone. */
  readonly texts?: readonly string[];
  readonly unit?: string;
  readonly isTotal?: boolean;
}

const signed = (points: number, digits: number): string =>
  `${Number(points.toFixed(digits)) > 0 ? '+' : ''}${formatPoints(Number(points.toFixed(digits)), digits)}`;

function partLines(position: Position, list: ExploredList, rows: readonly Row[]): Line[] {
  const parts = rows.map(({ suggestion, value }) => partsOfValue(position, suggestion, value));
  const line = (name: string, part: PartName): Line => {
    const figures = parts.map((one) => one[part]);
    return { name, figures, digits: 1, texts: figures.map((points) => signed(points, 1)) };
  };
  const tiles = line('Tiles kept', 'tiles');
  const kept = { ...tiles, texts: rows.map((row, index) => `${row.kept || 'none'} ${tiles.texts?.[index]}`) };
  const isLookedAhead = parts.some(({ later }) => Math.abs(later) >= 0.05);
  return [
    { name: 'Score', figures: parts.map(({ score }) => score), digits: 0 },
    ...(isNearTheEnd(position)
      ? [line('The turns that follow', 'later')]
      : [kept, line('Squares opened or blocked', 'board'), ...(isLookedAhead ? [line('Looking ahead', 'later')] : [])]),
    {
      name: isToTheEnd(list) ? 'Gain to the end' : 'Value',
      figures: rows.map(({ value }) => value),
      digits: 1,
      isTotal: true,
    },
  ];
}

function chanceLines({ measure }: ExploredList, rows: readonly Row[]): Line[] {
  if (measure !== 'chance') return [];
  const texts = rows.map(({ chance = 0 }) => formatChance(chance, 1));
  return [{ name: 'Chance of winning', figures: texts.map(Number.parseFloat), texts, digits: 1, unit: '%' }];
}

interface Props {
  readonly explorer: ExplorerState;
  readonly list: ExploredList;
  readonly rows: readonly Row[];
  readonly chosen: Row;
  readonly other: Row;
}

/** Two turns side by side, part by part. Only the last column is relative. */
export function Comparison({ explorer, list, rows, chosen, other }: Props): JSX.Element {
  const { position, pairOf, compareWith } = explorer;
  const pair = [chosen, other];
  const titleOf = ({ suggestion }: Row): string => titleOfAction(position, suggestion.action);
  const isNamedTwice = (row: Row): boolean => rows.some((one) => one !== row && titleOf(one) === titleOf(row));
  const means = pair.flatMap(({ suggestion }) => pairOf(suggestion.action)?.turn.replies?.meanScore ?? []);
  const lines = [
    ...partLines(position, list, pair),
    ...chanceLines(list, pair),
    ...(means.length === pair.length ? [{ name: 'The reply, on average', figures: means, digits: 1 }] : []),
  ];
  return (
    <section class="comparison stack tight" aria-label="Comparison">
      <label class="line">
        <strong>Compare with</strong>
        <select class="grow" value={other.key} onChange={(event) => compareWith(event.currentTarget.value)}>
          {rows
            .filter((row) => row !== chosen)
            .map((row) => (
              <option key={row.key} value={row.key}>
                {titleOf(row)}
                {row.play && ` for ${scoreOf(row.suggestion.action)}`}
                {row.play && isNamedTwice(row) && `, ${describePlace(row.play)}`}
              </option>
            ))}
        </select>
      </label>
      <table>
        <thead>
          <tr>
            <td />
            <th scope="col">{titleOf(chosen)}</th>
            <th scope="col">{titleOf(other)}</th>
            <th scope="col">Difference</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ name, figures, texts, digits, unit = '', isTotal }) => (
            <tr key={name} class={classes(isTotal && 'total')}>
              <th scope="row">{name}</th>
              {figures.map((figure, index) => (
                <td key={index}>{texts?.[index] ?? formatPoints(figure, digits)}</td>
              ))}
              <td>
                {signed(Number(figures[0].toFixed(digits)) - Number(figures[1].toFixed(digits)), digits)}
                {unit}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {!isNearTheEnd(position) && (
        <p class="muted">Tiles kept count against a whole new rack, and squares against the board as it is.</p>
      )}
    </section>
  );
}
