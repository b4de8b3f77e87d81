import { runsOn, type Square, sameSquare, spell, squaresBeside } from '@/game/board';
import type { Reading } from '@/game/reading';
import { RACK_SIZE } from '@/game/rules';
import { tileSetDoubt } from '@/game/unseen';
import type { Situation } from './situation';

/** A board with more new words than this is in another language, or is badly read. */
const MOST_NEW_WORDS = 8;

/** Whether the word stands on the board clear of these squares. */
function standsClearOf(word: string, { board }: Reading, squares: readonly Square[]): boolean {
  return runsOn(board).some(
    (run) => spell(run) === word && !run.some((tile) => squares.some((square) => sameSquare(square, tile))),
  );
}

/** A word with an unsure square is more likely a misread than a word to learn. */
export const isSurelyRead = (word: string, reading: Reading): boolean => standsClearOf(word, reading, reading.unsure);

/** Those of the board's words that the game has accepted beyond doubt, and that can be learned without asking. */
export function acceptedOnBoard(situation: Situation, words: readonly string[]): string[] {
  if (words.length === 0) return [];
  const { reading, position, reader, miscount, unsubmitted, correctedSquares } = situation;
  if (!reading || !position || reader === null || reader === 'typed' || miscount || words.length > MOST_NEW_WORDS)
    return [];
  // An unknown layout or set of tiles may be another game's, with other words.
  if (tileSetDoubt(position) || reading.otherGame) return [];
  // Laid tiles can pass for played ones. Only a full rack that was read as such shows that there are none.
  const isRackFull =
    reading.rack?.length === RACK_SIZE && reading.unsureRack.length === 0 && !situation.isRackCorrected;
  if (!isRackFull || unsubmitted.length > 0) return [];
  // A tile that was missed or cleared beside a word makes a false word of the rest.
  const doubtful = [...reading.unsure, ...correctedSquares].flatMap((square) => [square, ...squaresBeside(square)]);
  return words.filter((word) => standsClearOf(word, reading, doubtful));
}
