// Reads the premiums of a board made of elements. Labels are trusted most, whether they are text or words in the
// markup. Without labels, the pattern of colours is matched against the known layouts, and failing that the hues of
// Words with Friends are assumed. A square that stands out and cannot be named is reported as unknown, and is never
// taken for plain.

import { withTiles } from '@/game/board';
import { knownLayoutsOfSize } from '@/game/rule-sets/looks';
import { WWF } from '@/game/rule-sets/wwf';
import { layoutsOfSize, UNKNOWN_PREMIUM } from '@/game/rules';
import { commonest } from '@/utils/statistics';
import { hueOf } from '../page/colours';
import { type CellContent, paintOf } from './cell-content';
import { premiumAmong } from './labels';
import { markupWordsOf } from './markup-words';

export interface Premiums {
  readonly premiums: readonly string[];
  readonly assumedLayout?: boolean;
  /** The centre has a premium's colour and no label, so it may or may not count. */
  readonly isCentreInDoubt?: boolean;
}

/** The premiums come row by row, with null under a tile, where nothing can be seen. */
type Symbols = readonly (string | null)[];

const PLAIN = '.';
const FEWEST_LABELS = 4;
const MOST_PAINTS = 10;
const LABEL_LIKE = /[a-z?]|\d[×*]|[×*]\d/i;
const SCORE_BADGE = /\d\s*(pts?|points?)$/i;
/** The colours of Words with Friends, as ranges of hue: red, orange, green and blue. */
const HUES: readonly (readonly [from: number, to: number, premium: string])[] = [
  [0, 15, 'D'],
  [15, 50, 'T'],
  [70, 170, 't'],
  [185, 250, 'd'],
  [335, 360, 'D'],
];

function mirrorsOf(index: number, size: number): number[] {
  const [row, col] = [Math.floor(index / size), index % size];
  const [farRow, farCol] = [size - 1 - row, size - 1 - col];
  return [row * size + farCol, farRow * size + col, farRow * size + farCol];
}

const knownLayouts = (size: number): string[] => knownLayoutsOfSize(size).map((layout) => layout.join(''));

/** Fills in the squares under tiles, which matter again when an unsubmitted tile is taken back. */
function toRows(symbols: Symbols): string[] {
  const size = Math.sqrt(symbols.length);
  const known = knownLayouts(size).find((layout) =>
    symbols.every((symbol, index) => (symbol ?? layout[index]) === layout[index]),
  );
  const mirrored = (index: number): Symbols => mirrorsOf(index, size).map((mirror) => symbols[mirror]);
  const premiums = [...symbols.keys()].filter((index) => (symbols[index] ?? PLAIN) !== PLAIN);
  const isSymmetric = premiums.filter((index) => mirrored(index).includes(PLAIN)).length <= premiums.length / 2;
  const guess = (index: number): string => (isSymmetric ? (mirrored(index).find(Boolean) ?? PLAIN) : UNKNOWN_PREMIUM);
  const filled = symbols.map((symbol, index) => symbol ?? known?.[index] ?? guess(index));
  return Array.from({ length: size }, (_, row) => filled.slice(row * size, (row + 1) * size).join(''));
}

/** Reads each square with no tile. A square under a tile gives null. The centre has a look of its own, and is left plain. */
function mapOpenSquares(cells: readonly CellContent[], read: (cell: CellContent, index: number) => string): Symbols {
  return cells.map((cell, index) => (index === cells.length >> 1 ? PLAIN : cell.tile ? null : read(cell, index)));
}

function byLabel(
  cells: readonly CellContent[],
  labelOf: (cell: CellContent) => string | undefined,
): Symbols | undefined {
  const labels = cells.map(labelOf);
  if (labels.filter(Boolean).length < FEWEST_LABELS || new Set(labels).size < 3) return undefined;
  const paints = cells.map(paintOf);
  const unlabelled = paints.filter((_, index) => !labels[index] && !cells[index].tile);
  const isRare = (paint: string): boolean =>
    unlabelled.filter((other) => other === paint).length < unlabelled.length / 8;
  const usualText = commonest(cells.map(({ otherText }) => otherText));
  return mapOpenSquares(cells, ({ otherText }, index) => {
    // A hover effect colours only one square, while a premium colours its mirror images too.
    const twins = mirrorsOf(index, Math.sqrt(cells.length)).filter(
      (mirror) => mirror !== index && paints[mirror] === paints[index],
    );
    const isLabelLike = otherText !== usualText && LABEL_LIKE.test(otherText) && !SCORE_BADGE.test(otherText);
    const isMarked = isLabelLike || (twins.length > 0 && isRare(paints[index]));
    return labels[index] ?? (isMarked ? UNKNOWN_PREMIUM : PLAIN);
  });
}

function premiumByHue({ boxes }: CellContent): string {
  const paint = boxes.map(({ colour, image }) => (image.includes('gradient') ? image : colour)).findLast(Boolean);
  const hue = hueOf(paint ?? '');
  return (hue !== null && HUES.find(([from, to]) => hue >= from && hue < to)?.[2]) || UNKNOWN_PREMIUM;
}

/** Finds a known layout in which all squares of one paint have the same premium. */
function layoutByPattern(cells: readonly CellContent[]): string | undefined {
  const paints = mapOpenSquares(cells, paintOf);
  if (new Set(paints).size > MOST_PAINTS) return undefined;
  return knownLayouts(Math.sqrt(cells.length)).find((layout) =>
    paints.every((paint, index) => paint === null || layout[paints.indexOf(paint)] === layout[index]),
  );
}

function byPaint(cells: readonly CellContent[]): Premiums | undefined {
  const plain = commonest(cells.filter(({ tile }) => !tile).map(paintOf));
  const hues = mapOpenSquares(cells, (cell) => (paintOf(cell) === plain ? PLAIN : premiumByHue(cell)));
  const layout = layoutByPattern(cells);
  if (layout) {
    const disagreeing = hues.filter((symbol, index) => symbol !== null && symbol !== layout[index]);
    // The hues are those of Words with Friends, so they cannot speak against another game's layout.
    const hasOwnHues = layoutsOfSize(WWF, Math.sqrt(cells.length)).some((known) => known.join('') === layout);
    return { premiums: toRows([...layout]), ...(hasOwnHues && disagreeing.length > 1 && { assumedLayout: true }) };
  }
  const understood = hues.filter((symbol) => symbol && symbol !== PLAIN && symbol !== UNKNOWN_PREMIUM);
  return understood.length >= FEWEST_LABELS && new Set(understood).size > 1 ? { premiums: toRows(hues) } : undefined;
}

/** Reads the premiums from the squares' text, else their class names and attributes, else their colours. */
export function readPremiums(cells: readonly CellContent[]): Premiums | undefined {
  const named = (cell: CellContent): string | undefined =>
    cell.boxes.map(({ element }) => premiumAmong(markupWordsOf(element))).find(Boolean);
  const labelled = byLabel(cells, ({ premium }) => premium) ?? byLabel(cells, named);
  const found = labelled ? { premiums: toRows(labelled) } : byPaint(cells);
  const centre = cells[cells.length >> 1];
  if (!found || centre.tile) return found;

  const middle = found.premiums.length >> 1;
  const stated = centre.premium ?? named(centre);
  if (stated) return { ...found, premiums: withTiles(found.premiums, [{ row: middle, col: middle, letter: stated }]) };
  const symbols = found.premiums.join('');
  const alike = cells.flatMap((cell, index) =>
    cell !== centre && paintOf(cell) === paintOf(centre) ? symbols[index] : [],
  );
  return { ...found, isCentreInDoubt: alike.length > 0 && !alike.includes(PLAIN) };
}
