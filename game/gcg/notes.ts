// What GCG cannot state goes in a note: "#note Words with Hints: rack not seen; scores 120 to 95". Quackle keeps one
// line of notes for each turn, and neither it nor Macondo keeps a note that comes before the first turn. So a turn has
// at most one such note, and the facts of the whole game stand in the notes of its first and last turns.

import type { Scores } from '../position';
import { ALL_RULES, RULES } from '../rule-sets';
import { BOARD_SIZES, PREMIUMS, type RulesId } from '../rules';
import { GcgError, quoted } from './gcg-error';

const NOTE_START = '#note Words with Hints:';
/** Macondo and Woogles mark a turn that was lost by a challenge in this way. */
const LOST_CHALLENGE = '#note #unsuccessful-challenge';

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
  rules?: RulesId;
  premiums?: readonly string[];
  /** Which player of the file is the record's `me`: 1 or 2. */
  ownPlayer?: number;
  /** The scores are the record's, with its player's first. Null says that they are not known. */
  scores?: Scores | null;
  finalScores?: Scores;
  /** The mover's rack after the last turn. Quackle would take a `#rack` of that player for the one before it. */
  rackAfter?: string;
  isLostChallenge?: boolean;
  /** This stays text, because only the turn's position can tell whether it is sound. */
  rating?: string;
}

const formatScores = (scores: Scores | null): string => (scores ? scores.join(' to ') : 'unknown');

/** Gives no line where there is nothing to note. */
export function formatNote(note: Note): string[] {
  const { rules, premiums, ownPlayer, scores, finalScores, rackAfter, rating } = note;
  const clauses = [
    rules && `rules of ${RULES[rules].name}`,
    premiums && `board ${premiums.length}x${premiums.length} with premiums ${premiums.join('/')}`,
    ownPlayer && `recorded by player ${ownPlayer}`,
    ...Object.entries(FLAGS).map(([flag, clause]) => note[flag as Flag] && clause),
    scores !== undefined && `scores ${formatScores(scores)}`,
    finalScores && `final scores ${formatScores(finalScores)}`,
    rackAfter && `then holds ${rackAfter}`,
    rating,
  ].filter(Boolean);
  const own = clauses.length > 0 ? [`${NOTE_START} ${clauses.join('; ')}`] : [];
  return note.isLostChallenge ? [LOST_CHALLENGE, ...own] : own;
}

function parseRules(clause: string, line: number): RulesId {
  const rules = ALL_RULES.find(({ name }) => clause === `rules of ${name}`);
  if (!rules) throw new GcgError('gcg-other-game', line, `The game has the ${quoted(clause)}, which are not known.`);
  return rules.id;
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

/** Reads any line that starts with "#". An unknown clause is skipped, since a later version may add some. */
export function parseNote(text: string, line: number): Note {
  if (text.startsWith(LOST_CHALLENGE)) return { isLostChallenge: true };
  const note: Note = {};
  const clauses = text.startsWith(NOTE_START) ? text.slice(NOTE_START.length).split(';') : [];
  for (const clause of clauses.map((part) => part.trim())) {
    const damaged = (): never => {
      throw new GcgError('gcg-broken', line, `The note ${quoted(clause)} is damaged.`);
    };
    const flag = Object.keys(FLAGS).find((name) => FLAGS[name as Flag] === clause);
    if (flag) note[flag as Flag] = true;
    else if (clause.startsWith('rules of ')) note.rules = parseRules(clause, line);
    else if (clause.startsWith('board ')) note.premiums = parsePremiums(clause) ?? damaged();
    else if (clause.startsWith('recorded by '))
      note.ownPlayer = Number(/ player ([12])$/.exec(clause)?.[1] ?? damaged());
    else if (clause === 'scores unknown') note.scores = null;
    else if (clause.startsWith('scores ')) note.scores = parseScores(clause) ?? damaged();
    else if (clause.startsWith('final scores ')) note.finalScores = parseScores(clause) ?? damaged();
    else if (clause.startsWith('then holds ')) note.rackAfter = / ([A-Z?]{1,7})$/.exec(clause)?.[1] ?? damaged();
    else if (clause.startsWith('best by ')) note.rating = clause;
  }
  return note;
}
