// What GCG cannot state goes in a note: "#note Words with Hints: rack not seen; scores 120 to 95". Quackle keeps one
// line of notes for each turn, and neither it nor Macondo keeps a note that comes before the first turn. So a turn has
// at most one such note, and the facts of the whole game stand in the notes of its first and last turns.

import type { Scores } from '../position';
import { BOARD_SIZES, PREMIUMS } from '../rules';
import { GcgError, quoted } from './gcg-error';

export const NOTE_START = 'Words with Hints:';

const FLAGS = {
  hasUnusualTiles: 'unusual set of tiles',
  isRackUnknown: 'rack not seen',
  isSwapUnknown: 'number of tiles not seen',
  isFiller: 'not a turn of the game',
  isReconstructed: 'reconstructed from turns not seen',
  endsGap: 'end of turns not seen',
  isOver: 'game over',
} as const;
type Flag = keyof typeof FLAGS;

export interface Note extends Partial<Record<Flag, boolean>> {
  premiums?: readonly string[];
  /** Which player of the file is the record's `me`: 1 or 2. */
  ownPlayer?: number;
  /** The scores are the record's, with its player's first. Null says that they are not known. */
  scores?: Scores | null;
  finalScores?: Scores;
  /** This stays text, because only the turn's position can tell whether it is sound. */
  rating?: string;
}

const formatScores = (scores: Scores | null): string => (scores ? scores.join(' to ') : 'unknown');

/** Gives no line where there is nothing to note. */
export function formatNote(note: Note): string[] {
  const { premiums, ownPlayer, scores, finalScores, rating } = note;
  const clauses = [
    premiums && `board ${premiums.length}x${premiums.length} with premiums ${premiums.join('/')}`,
    ownPlayer && `recorded by player ${ownPlayer}`,
    ...Object.entries(FLAGS).map(([flag, clause]) => note[flag as Flag] && clause),
    scores !== undefined && `scores ${formatScores(scores)}`,
    finalScores && `final scores ${formatScores(finalScores)}`,
    rating,
  ].filter(Boolean);
  return clauses.length > 0 ? [`#note ${NOTE_START} ${clauses.join('; ')}`] : [];
}

function parsePremiums(clause: string): string[] | undefined {
  const [, size, layout] = /^board (\d+)x\1 with premiums (\S+)$/.exec(clause) ?? [];
  const rows = layout?.split('/') ?? [];
  const isSound = (row: string): boolean => row.length === rows.length && [...row].every((kind) => kind in PREMIUMS);
  return BOARD_SIZES.includes(rows.length) && rows.length === Number(size) && rows.every(isSound) ? rows : undefined;
}

function parseScores(clause: string): Scores | undefined {
  const [, mine, theirs] = /^(?:final )?scores (-?\d{1,16}) to (-?\d{1,16})$/.exec(clause) ?? [];
  const scores: Scores = [Number(mine), Number(theirs)];
  return scores.every(Number.isSafeInteger) ? scores : undefined;
}

/** Reads the text after `NOTE_START`. An unknown clause is skipped, since a later version or a person may add some. */
export function parseNote(text: string, line: number): Note {
  const note: Note = {};
  for (const clause of text.split(';').map((part) => part.trim())) {
    const damaged = (): never => {
      throw new GcgError('gcg-broken', line, `The note ${quoted(clause)} is damaged.`);
    };
    const flag = Object.keys(FLAGS).find((name) => FLAGS[name as Flag] === clause);
    if (flag) note[flag as Flag] = true;
    else if (clause.startsWith('board ')) note.premiums = parsePremiums(clause) ?? damaged();
    else if (clause.startsWith('recorded by '))
      note.ownPlayer = Number(/ player ([12])$/.exec(clause)?.[1] ?? damaged());
    else if (clause === 'scores unknown') note.scores = null;
    else if (clause.startsWith('scores ')) note.scores = parseScores(clause) ?? damaged();
    else if (clause.startsWith('final scores ')) note.finalScores = parseScores(clause) ?? damaged();
    else if (clause.startsWith('best by ')) note.rating = clause;
  }
  return note;
}
