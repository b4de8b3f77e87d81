// Tiles never leave a board, so a game's record knows much of a later picture better than the picture does.

import { letterAt, type PlacedTile, sameSquare, tilesOn, withTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { BLANK, EMPTY, tileOf, UNKNOWN_PREMIUM } from '@/game/rules';
import { suspectsAt } from './hidden-blanks';
import { boardAt, indexOfSquare, type Place } from './positions';

/** A reading that goes on from a position, with the unsure squares, blanks and premiums that were sure there. */
export function withKnownSquares({ game, index }: Place, reading: Reading, maySettleDoubt: boolean): Reading {
  // The record may be sure of a letter and not of whether it is a blank.
  const mayBeBlanks = suspectsAt({ game, index }).filter(
    (tile) => letterAt(reading.board, tile) === tile.letter.toLowerCase(),
  );
  const isSure = (tile: PlacedTile): boolean =>
    !game.unsure.includes(indexOfSquare(game.board, tile)) &&
    ![...game.corrections.squares, ...mayBeBlanks].some((square) => sameSquare(square, tile));
  const isUnsureNow = (tile: PlacedTile): boolean =>
    maySettleDoubt && reading.unsure.some((square) => sameSquare(square, tile));
  const isHiddenBlank = (tile: PlacedTile): boolean =>
    reading.blanksUnknown === true &&
    tileOf(tile.letter) === BLANK &&
    letterAt(reading.board, tile) === tile.letter.toUpperCase();
  const tiles = tilesOn(boardAt(game, index)).filter(
    (tile) => isSure(tile) && (isUnsureNow(tile) || isHiddenBlank(tile)),
  );
  const premiums = tilesOn(reading.premiums)
    .filter((square) => square.letter === UNKNOWN_PREMIUM && letterAt(reading.board, square) === EMPTY)
    .map((square) => ({ ...square, letter: letterAt(game.premiums, square) }));
  if (tiles.length + premiums.length === 0) return reading;
  return {
    ...reading,
    board: withTiles(reading.board, tiles),
    premiums: withTiles(reading.premiums, premiums),
    unsure: reading.unsure.filter((square) => !tiles.some((tile) => sameSquare(tile, square))),
  };
}
