import { TILE_VALUES } from '@/game/rules';
import { urlIn } from '../page/images';
import { type Box, isWithin } from '../page/snapshot';
import { premiumNamed, tileIn } from './labels';
import { letterNamedBy, valueNamedBy } from './markup-words';

export interface CellTile {
  /** The letter is as the page writes it, which may be in lower case. */
  readonly letter: string;
  readonly box: Box;
  /** Says how the figure on the tile compares with the letter's value. `odd` means that it differs. */
  readonly value: 'right' | 'zero' | 'odd' | 'none';
  /** Another letter lies in the same place. */
  readonly isContested: boolean;
}

/** A cell is one square of the board or one slot of a rack. This is what the boxes in it show. */
export interface CellContent {
  readonly boxes: readonly Box[];
  readonly tile?: CellTile;
  readonly premium?: string;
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

const fontSizeOf = ({ box }: Piece): number => Number.parseFloat(getComputedStyle(box.element).fontSize);

/** Pieces such as T and 1, or 2 and L in small and large type, are a tile although they could spell a label. */
function isTileAndValue(pieces: readonly Piece[]): boolean {
  if (pieces.length === 2 && pieces[0].text === '2' && /^l$/i.test(pieces[1].text)) {
    return fontSizeOf(pieces[0]) < 0.8 * fontSizeOf(pieces[1]);
  }
  return tileIn(pieces.map(({ text }) => text).join('')) !== undefined;
}

/** Takes out a label, which may be split over several elements, and may still be there under a tile. */
function takeLabel(pieces: Piece[]): string | undefined {
  for (let length = 1; length <= LONGEST_LABEL; length++) {
    for (let start = 0; start + length <= pieces.length; start++) {
      const run = pieces.slice(start, start + length);
      const premium = premiumNamed(run.map(({ text }) => text).join(''));
      if (!premium || isTileAndValue(run)) continue;
      pieces.splice(start, length);
      return premium;
    }
  }
}

function classifyValue(letter: string, figures: readonly number[]): CellTile['value'] {
  if (figures.includes(0)) return 'zero';
  if (figures.includes(TILE_VALUES[letter.toUpperCase()])) return 'right';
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
      Number(piece.text) !== TILE_VALUES[letter.toUpperCase()] &&
      piece.text !== '0');
  const figures = [
    top.value,
    ...pieces.filter((piece) => /^\d+$/.test(piece.text) && !isBadge(piece)).map(({ text }) => Number(text)),
    // The points of a blank may be in the markup and not displayed.
    ...boxes.flatMap(({ element }) => [element, ...element.children]).map(valueNamedBy),
  ].filter((figure) => figure !== undefined);
  const isContested = written.some((other) => other.letter.toUpperCase() !== letter.toUpperCase());
  return { letter, box, value: classifyValue(letter, figures), isContested };
}

export function readCell(boxes: readonly Box[]): CellContent {
  const pieces = boxes.flatMap((box) => box.texts.map((text) => ({ text: text.normalize('NFKC'), box })));
  const premium = takeLabel(pieces);
  const otherText = pieces.map(({ text }) => (tileIn(text) ? '' : text)).join('');
  return { boxes, premium, tile: findTile(boxes, pieces), otherText };
}
