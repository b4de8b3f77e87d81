// Reads the letters of the board's tiles and of the rack together, since their values and their copies bear on both.

import { emptyBoard, type PlacedTile } from '@/game/board';
import { rulesOf } from '@/game/rule-sets';
import { ALPHABET, BLANK, byLetter, type Layout, type Rules } from '@/game/rules';
import type { PrintedValue } from '@/game/which-game';
import type { Rect } from '@/utils/rect';
import { commonest } from '@/utils/statistics';
import { SURE } from './confidence';
import type { IsWord } from './is-word';
import type { MaskedPicture } from './masked-picture';
import { hasLightInk, type Prediction } from './model/classify';
import { readRackLetter } from './rack/rack-letters';
import { mayHideBlanks, settleBlanks, showsValues } from './squares/blanks';
import { type SettledTile, settleLetters } from './squares/letters';
import type { LaidTile } from './squares/pending';
import { clearValues, gameOfPicture } from './squares/printed-values';
import { withSmallLettersMagnified } from './squares/small-letters';
import { letterChances, readValueCorners, shapeChances, type ValueCorner } from './squares/values';

export interface TilesReading {
  readonly tiles: readonly SettledTile[];
  readonly rack: string;
  readonly isRackTileSure: readonly boolean[];
  readonly printed: readonly PrintedValue[];
  /** The likeliest game's, even where the game is in doubt. */
  readonly rules: Rules;
  readonly blanksUnknown: boolean;
}

/** In squares of fewer pixels, tile values may be there and not show. */
const LEAST_PITCH_FOR_VALUES = 22;
/** Where the rack shows values and the board does not, squares must be this large to prove that the theme omits them. */
const LEAST_PITCH_TO_OMIT = 40;

/**
 * A small picture loses a thin 1 before any other value, and light ink before dark. So a missing value is believed
 * only where most tiles that are as faint show theirs. Elsewhere it counts as hidden, which marks the tile.
 */
function withFaintValuesHidden(
  { values }: Rules,
  predictions: readonly Prediction[],
  tiles: readonly PlacedTile[],
  corners: readonly ValueCorner[],
): ValueCorner[] {
  const isThin = (index: number): boolean => values[tiles[index].letter] === 1;
  return corners.map((corner, index) => {
    const isAsFaint = (other: number): boolean =>
      other !== index &&
      hasLightInk(predictions[other]) === hasLightInk(predictions[index]) &&
      (isThin(other) || !isThin(index));
    const peers = corners.filter((_, other) => isAsFaint(other));
    const isBelieved = peers.filter(({ shown }) => shown > 0.8).length > (2 / 3) * peers.length;
    return isBelieved ? corner : { ...corner, absent: 0, hidden: corner.hidden + corner.absent };
  });
}

/** A letter without a value, in a rack that shows them, may be the pattern on a blank. */
function lacksValue(rack: readonly ValueCorner[], index: number): boolean {
  return rack[index].absent > SURE && rack.filter(({ shown }) => shown > SURE).length > rack.length / 2;
}

/** Another language has its own values and its own set of letters, and English ones would argue for wrong readings. */
function asPrinted(rules: Rules, printed: readonly PrintedValue[]): Rules {
  const printedOn = (letter: string): number =>
    commonest(printed.flatMap((one) => (one.letter === letter && one.value > 0 ? [one.value] : []))) ??
    rules.values[letter];
  const anyCopies = [...ALPHABET].map(() => Number.POSITIVE_INFINITY);
  const boards = rules.boards.map((board) => ({ ...board, tiles: byLetter(board.tiles[BLANK], anyCopies) }));
  return { ...rules, values: byLetter(0, [...ALPHABET].map(printedOn)), boards };
}

/** `premiums` are unknown under the tiles. */
export function readTiles(
  picture: MaskedPicture,
  boardRect: Rect,
  premiums: Layout,
  laid: readonly LaidTile[],
  inRack: readonly Prediction[],
  isWord: IsWord,
): TilesReading {
  const squares = laid.map(({ prediction }) => prediction);
  const [onBoard, held] = [squares, inRack].map((tiles) => withSmallLettersMagnified(picture, tiles));
  const [corners, rackCorners] = [readValueCorners(picture, onBoard, boardRect), readValueCorners(picture, held)];
  const printed = [...clearValues(onBoard, corners), ...clearValues(held, rackCorners)];
  const size = premiums.length;
  const game = gameOfPicture({ board: emptyBoard(size), premiums, rack: null }, printed);
  const likeliest = rulesOf({ rules: game.rules ?? game.rulesChoices?.[0] });
  const isForeign = game.otherGame === 'values';
  const rules = isForeign ? asPrinted(likeliest, printed) : likeliest;
  // The values of a game that is not known would argue for the wrong letters.
  const chancesOf = (tile: Prediction, corner: ValueCorner): number[] =>
    game.otherGame ? shapeChances(tile) : letterChances([rules], tile, corner);

  const rackTiles = held.map((tile, index) =>
    readRackLetter(picture.pyramid, tile, chancesOf(tile, rackCorners[index])),
  );
  const rack = rackTiles.map(({ tile }) => tile).join('');
  const seen = laid.map(({ row, col }, index) => ({
    row,
    col,
    chances: chancesOf(onBoard[index], corners[index]),
    mayBeBlank: corners[index].shown < SURE,
  }));
  const letters = settleLetters(rules, emptyBoard(size), seen, rack, isForeign ? () => false : isWord);
  const leastPitch = showsValues(rackCorners) && !showsValues(corners) ? LEAST_PITCH_TO_OMIT : LEAST_PITCH_FOR_VALUES;
  const areValuesLegible = squares.every(({ box }) => box.width >= leastPitch);
  const trusted = areValuesLegible ? corners : withFaintValuesHidden(rules, onBoard, letters, corners);
  const tiles = settleBlanks(rules, size, letters, trusted, rack, areValuesLegible);
  // A copy too many of a letter that may be misread accounts for no blank.
  const isLetterSure = (capital: string): boolean =>
    letters.every(({ letter, confidence }) => letter !== capital || confidence >= SURE);
  const proven = tiles.map((tile, index) => (isLetterSure(letters[index].letter) ? tile : letters[index]));
  return {
    tiles,
    rack,
    isRackTileSure: rackTiles.map(
      ({ tile, sure }, index) => sure && (tile === BLANK || !lacksValue(rackCorners, index)),
    ),
    printed,
    rules: likeliest,
    blanksUnknown: mayHideBlanks(rules, size, proven, trusted, rack),
  };
}
