// Looks for a second witness before tiles are taken off the board as unsubmitted with no mark.

import { type Board, isInOneLine, runsOn, spell, withoutTiles } from '@/game/board';
import { median } from '@/utils/statistics';
import { type Colour, colourDistance, medianColour } from '../colour';
import type { IsWord } from '../is-word';
import type { Prediction } from '../model/classify';
import { type LaidTile, OTHER_STYLE } from './pending';

const faceOf = ({ prediction }: LaidTile): Colour => prediction.face;

/** The runs on `board` that are no words, with the tiles and without them. */
function nonWordsOf(board: Board, pending: readonly LaidTile[], isWord: IsWord): string[][] {
  return [board, withoutTiles(board, pending)].map((tiles) =>
    runsOn(tiles)
      .map(spell)
      .filter((run) => !isWord(run)),
  );
}

/** Tiles that the board's words cannot do without have been played, however they look. */
export function areNeededForWords(board: Board, pending: readonly LaidTile[], isWord: IsWord): boolean {
  const [shown, left] = nonWordsOf(board, pending, isWord);
  return left.length > shown.length;
}

/** Whether the tiles lie in one line, and taking them off `board` leaves no new run that is no word. */
export function couldBeNextPlay(board: Board, pending: readonly LaidTile[], isWord: IsWord): boolean {
  const [shown, left] = nonWordsOf(board, pending, isWord);
  return isInOneLine(pending) && left.every((run) => shown.includes(run));
}

/**
 * Whether their colour bears the tiles out. They must be no less like the rack than the played ones are. Where no rack
 * shows, they need a colour of their own.
 */
export function hasColourOfPending(
  pending: readonly LaidTile[],
  tiles: readonly LaidTile[],
  rack: readonly Prediction[],
): boolean {
  const usualFace = medianColour(tiles.map(faceOf));
  if (rack.length === 0) return pending.every((tile) => colourDistance(faceOf(tile), usualFace) > OTHER_STYLE);
  const rackFace = medianColour(rack.map(({ face }) => face));
  const strangeness = median(pending.map((tile) => colourDistance(faceOf(tile), rackFace)));
  return strangeness < colourDistance(usualFace, rackFace) + OTHER_STYLE;
}
