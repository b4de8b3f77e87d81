import type { PlacedTile, Square } from '@/game/board';
import type { SeenTurn } from '@/game/move';
import { checkPosition, type Position } from '@/game/position';
import type { Problem } from '@/game/problem';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { DEFAULT_RULES, type RulesId, sortTiles } from '@/game/rules';
import { isGameInDoubt } from '@/game/which-game';
import type { ReaderName } from '@/protocol/read-status';
import type { Source } from '@/protocol/remembered-game';
import { rememberLast } from '@/utils/memo';
import { hasCorrections } from './corrections';
import { type Doubts, doubtsOf } from './doubt';
import type { MadeMove } from './games/last-move';
import { type Standing, UNKNOWN_STANDING } from './games/standing';
import type { Sighting } from './memory';
import type { SessionState } from './state';
import { unplacedSourceOf } from './unread-games';

/** What the panel shows now: the reading in use, corrected by the player and put through the gate. */
export interface Situation extends Doubts {
  /** Those of the game on screen, or else those that the player has chosen for the tools. */
  readonly rules: RulesId;
  readonly reader: ReaderName | null;
  readonly gameId: string | null;
  /** While the page is changing this is the last reading, and there is no position. */
  readonly reading: Reading | null;
  readonly position: Position | null;
  /** Equal for one game's equal positions, whatever the scores and however the rack is shuffled. */
  readonly key: string | null;
  readonly problems: readonly Problem[];
  /** The board does not tell its game, or seems to be of none. There is no position until the player names one. */
  readonly isGameUnknown?: boolean;
  /** The player has named other rules than the board seems to have. */
  readonly isRulesOverruled?: boolean;
  /** Each player has one last turn, and the player's is past. There is no position then. */
  readonly hasHadLastTurn?: boolean;
  readonly standing: Standing;
  readonly lastMove: MadeMove | null;
  /** The opponent's word, while it is the last one played. */
  readonly theirWord?: string;
  /** The opponent's turn that led here, where it was seen. */
  readonly theirTurn?: SeenTurn;
  /** The passes and swaps in a row that are known to have led to the player's turn. */
  readonly scorelessTurns: number;
  readonly unsubmitted: readonly PlacedTile[];
  readonly isChanging: boolean;
  /** The board is not the page's: it was pasted or typed. */
  readonly isStandIn: boolean;
  readonly correctedSquares: readonly Square[];
  readonly isRackCorrected: boolean;
  readonly hasCorrections: boolean;
}

const NOTHING: Situation = {
  rules: DEFAULT_RULES,
  reader: null,
  gameId: null,
  reading: null,
  position: null,
  key: null,
  problems: [],
  standing: UNKNOWN_STANDING,
  lastMove: null,
  scorelessTurns: 0,
  unsubmitted: [],
  isChanging: false,
  isStandIn: false,
  correctedSquares: [],
  isRackCorrected: false,
  hasCorrections: false,
};

export function sourceOf({ givenBoard, page, lastRead }: SessionState): Source | null {
  return givenBoard ?? (page.status.state === 'read' || page.status.state === 'changing' ? lastRead : null);
}

const situationWithoutGame = rememberLast((source: Source | null, isChanging: boolean, rules: RulesId): Situation => {
  if (!source) return { ...NOTHING, rules, isChanging };
  const verdict = checkPosition({ ...source.reading, rack: '' });
  return { ...NOTHING, rules, isChanging, reader: source.reader, problems: verdict.ok ? [] : verdict.problems };
});

const situationOfSighting = rememberLast(
  (sighting: Sighting, reader: ReaderName, isChanging: boolean, isStandIn: boolean): Situation => {
    const { gameId, reading, corrections, unusualTiles, standing, lastMove, theirWord, unsubmitted } = sighting;
    const unchecked: Situation = {
      ...NOTHING,
      rules: rulesOf(reading).id,
      isRulesOverruled: sighting.isRulesOverruled,
      reader,
      gameId,
      reading,
      standing,
      lastMove,
      theirWord,
      theirTurn: sighting.theirTurn,
      scorelessTurns: sighting.scorelessTurns,
      unsubmitted,
      isChanging,
      isStandIn,
      correctedSquares: corrections.squares,
      isRackCorrected: corrections.rack !== undefined,
      hasCorrections: hasCorrections(corrections) || unusualTiles,
    };
    if (isChanging) return unchecked;
    if (isGameInDoubt(reading)) {
      return { ...unchecked, isGameUnknown: true, standing: UNKNOWN_STANDING, lastMove: null };
    }
    const { turnsLeft } = sighting;
    if (turnsLeft === 0) return { ...unchecked, hasHadLastTurn: true };
    const setup = {
      rules: unchecked.rules,
      turnsLeft,
      board: reading.board,
      premiums: reading.premiums,
      rack: sortTiles(reading.rack ?? ''),
      unusualTiles,
    };
    const verdict = checkPosition({ ...setup, scores: standing.scores ?? undefined });
    if (!verdict.ok) return { ...unchecked, problems: verdict.problems };
    if (reading.rack === null) return unchecked;
    const { position } = verdict;
    return { ...unchecked, position, key: JSON.stringify([gameId, setup]), ...doubtsOf(reading, position) };
  },
);

/** Stands for one board of one game, whatever the rack. */
export const boardKeyOf = ({ gameId, reading }: Situation): string => `${gameId} ${reading?.board}`;

/** Unlike a position's key, it lasts while the page is changing. */
export const turnKeyOf = (situation: Situation): string =>
  `${boardKeyOf(situation)} ${sortTiles(situation.reading?.rack ?? '')}`;

/** It stays the same object until what it rests on changes. */
export function situationOf(state: SessionState): Situation {
  const { sighting, givenBoard, page } = state;
  const isChanging = !givenBoard && (page.status.state === 'changing' || unplacedSourceOf(state) !== null);
  const source = sourceOf(state);
  return source && sighting
    ? situationOfSighting(sighting, source.reader, isChanging, givenBoard !== null)
    : situationWithoutGame(source, isChanging, state.toolRules);
}
