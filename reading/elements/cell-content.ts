import { premiumNamed } from '@/game/premium-names';
import { isKnownValue } from '@/game/rule-sets/looks';
import type { PrintedValue } from '@/game/which-game';
import { urlIn } from '../page/images';
import { type Box, isWithin } from '../page/snapshot';
import { tileIn } from './labels';
import { letterNamedBy, valueNamedBy } from './markup-words';

export interface CellTile {
  /** The letter is as the page writes it, which may be in lower case. */
  readonly letter: string;
  readonly box: Box;
  /** Says how the figure on the tile compares with the letter's value. `odd` means that no game gives it that. */
  readonly value: 'right' | 'zero' | 'odd' | 'none';
  /** The figure, where there is just one. */
  readonly figure?: number;
  /** Another letter lies in the same place. */
  readonly isContested: boolean;
}

/** A cell is one square of the board or one slot of a rack. This is what the boxes in it show. */
export interface CellContent {
  readonly boxes: readonly Box[];
  readonly tile?: CellTile;
  readonly premium?: string;
  /** How the premium's label is written. */
  readonly labelForm?: string;
  /** The cell as it reads if its tile is a label after all. */
  readonly asLabel?: CellContent;
  /** The text that is no part of a tile or a premium's label. */
  readonly otherText: string;
}

interface Piece {
  readonly text: string;
  readonly box: Box;
}

const LONGEST_LABEL = 4;

export function showsImage({ element, image }: Box): boolean {
  return ['img', 'image', 'canvas'].includes(element.localName) || urlIn(image) !== undefined;
}

/** How some pieces are written: the order of figures and letters, their elements, and their type sizes. */
function formOf(pieces: readonly Piece[]): string {
  return pieces
    .map(({ text, box: { element } }) => {
      const shape = text.replace(/[a-z]/gi, 'A').replace(/\d/g, '9');
      return `${shape} ${element.localName} ${getComputedStyle(element).fontSize}`;
    })
    .join();
}

interface Label {
  readonly premium: string;
  readonly pieces: readonly Piece[];
  readonly mayBeTile: boolean;
}

/** Finds a label, which may be split over several elements, and may still be there under a tile. */
function findLabel(pieces: readonly Piece[]): Label | undefined {
  const labels: Label[] = [];
  for (let length = 1; length <= LONGEST_LABEL; length++) {
    for (let start = 0; start + length <= pieces.length; start++) {
      const run = pieces.slice(start, start + length);
      const text = run.map((piece) => piece.text).join('');
      const premium = premiumNamed(text);
      if (premium) labels.push({ premium, pieces: run, mayBeTile: tileIn(text) !== undefined });
    }
  }
  return labels.find(({ mayBeTile }) => !mayBeTile) ?? labels[0];
}

function classifyValue(letter: string, figures: readonly number[]): CellTile['value'] {
  if (figures.includes(0)) return 'zero';
  if (figures.some((figure) => isKnownValue(letter, figure))) return 'right';
  return figures.length > 0 ? 'odd' : 'none';
}

function findTile(boxes: readonly Box[], pieces: readonly Piece[]): CellTile | undefined {
  const written = pieces.flatMap(({ text, box }) => {
    const tile = tileIn(text);
    return tile ? [{ ...tile, box }] : [];
  });
  const named = (boxes.some(showsImage) ? boxes : []).flatMap((box) => {
    const letter = letterNamedBy(box.element);
    return letter ? [{ letter, box, value: undefined }] : [];
  });
  const top = written.at(-1) ?? named.at(-1);
  if (!top) return undefined;

  const { letter, box } = top;
  // A score badge has a background of its own, and may overlap a blank.
  const isBadge = (piece: Piece): boolean =>
    Number(piece.text) > 10 ||
    (piece.box.colour !== '' &&
      !isWithin(box, piece.box) &&
      !isKnownValue(letter, Number(piece.text)) &&
      piece.text !== '0');
  const figures = [
    top.value,
    ...pieces.filter((piece) => /^\d+$/.test(piece.text) && !isBadge(piece)).map(({ text }) => Number(text)),
    // The points of a blank may be in the markup and not displayed.
    ...boxes.flatMap(({ element }) => [element, ...element.children]).map(valueNamedBy),
  ].filter((figure) => figure !== undefined);
  const isContested = written.some((other) => other.letter.toUpperCase() !== letter.toUpperCase());
  const figure = new Set(figures).size === 1 ? figures[0] : undefined;
  return { letter, box, value: classifyValue(letter, figures), figure, isContested };
}

function contentOf(boxes: readonly Box[], allPieces: readonly Piece[], label?: Label): CellContent {
  const pieces = allPieces.filter((piece) => !label?.pieces.includes(piece));
  const otherText = pieces.map(({ text }) => (tileIn(text) ? '' : text)).join('');
  const labelForm = label && formOf(label.pieces);
  return { boxes, premium: label?.premium, labelForm, tile: findTile(boxes, pieces), otherText };
}

/** Text that may be a tile or a label is read as a tile, until `settleLabels` has seen the cells around it. */
export function readCell(boxes: readonly Box[]): CellContent {
  const pieces = boxes.flatMap((box) => box.texts.map((text) => ({ text: text.normalize('NFKC'), box })));
  const label = findLabel(pieces);
  const labelled = contentOf(boxes, pieces, label);
  return label?.mayBeTile && !labelled.tile ? { ...contentOf(boxes, pieces), asLabel: labelled } : labelled;
}

export const paintOf = ({ boxes }: CellContent): string => boxes.map(({ colour, image }) => colour + image).join('');

/** `2L` is a label where it is written as the cells' plain labels are, and is not painted as their plain tiles are. */
export function settleLabels<Cell extends CellContent>(cells: readonly Cell[]): Cell[] {
  const plain = cells.filter(({ asLabel }) => !asLabel);
  const labelForms = new Set(plain.map(({ labelForm }) => labelForm));
  const labelPaints = new Set(plain.filter(({ tile }) => !tile).map(paintOf));
  const tilePaints = new Set(plain.filter(({ tile }) => tile).map(paintOf));
  return cells.map((cell) => {
    const { asLabel } = cell;
    const isPaintedAsTile = tilePaints.has(paintOf(cell)) && !labelPaints.has(paintOf(cell));
    return asLabel && labelForms.has(asLabel.labelForm) && !isPaintedAsTile ? { ...cell, ...asLabel } : cell;
  });
}

/** The values that these cells' tiles show. */
export function printedValuesIn(cells: readonly CellContent[]): PrintedValue[] {
  return cells.flatMap(({ tile }) =>
    tile?.figure === undefined ? [] : [{ letter: tile.letter.toUpperCase(), value: tile.figure }],
  );
}
