import { withTiles } from '@/game/board';
import type { Scores } from '@/game/position';
import { type GameRecord, type RecordEntry, turnsOf } from '@/game/record';
import { EMPTY } from '@/game/rules';
import type { RememberedGame, SeenPosition } from '@/protocol/remembered-game';
import { afterImportedTurns } from './imported-turns';
import { boardAt, lastIndex, tileAt } from './positions';
import { premiumsForRecord } from './premiums';
import { ratingKey } from './rating';
import { standingAt } from './standing';
import { type Step, scoresAfter, timelineOf } from './timeline';

/** Scores that were typed or read late in a game also tell the earlier ones, back to the last turn not seen. */
function scoresOfSteps({ positions }: RememberedGame, timeline: readonly Step[]): (Scores | null)[] {
  const scores = timeline.map((step) => step.scores);
  for (let index = timeline.length - 1; index > 0; index--) {
    const later = scores[index];
    const isScored = timeline[index].isWhole && !positions[index].isUnscored;
    if (later && isScored) scores[index - 1] ??= scoresAfter(later, timeline[index].turns, -1);
  }
  return scores;
}

const rackOf = (position: SeenPosition | undefined): string | null =>
  position && !position.isFlawed ? position.rack : null;

/** Tiles that no known turn explains, such as all those of a flawed position, make a gap. */
function entriesOfStep(
  game: RememberedGame,
  index: number,
  step: Step,
  scores: readonly (Scores | null)[],
): RecordEntry[] {
  const { positions } = game;
  const before = positions[index].isUnscored ? null : index > 0 ? scores[index - 1] : ([0, 0] as const);
  const entries: RecordEntry[] = [];
  let board = boardAt(game, index - 1);
  let rack = rackOf(positions[index - 1]);
  for (const [done, { by, action }] of step.turns.entries()) {
    const isLast = step.isWhole && done === step.turns.length - 1;
    const after = isLast ? scores[index] : before && scoresAfter(before, step.turns.slice(0, done + 1));
    const ownRack = by === 'me' ? rack : null;
    entries.push({ kind: 'turn', by, rack: ownRack, action, scores: after });
    if (action.kind === 'play') board = withTiles(board, action.tiles);
    if (by === 'me' && action.kind !== 'pass') rack = rackOf(positions[index]);
  }
  const tiles = positions[index].added
    .toSorted((a, b) => a - b)
    .map((square) => tileAt(game.board, square))
    .filter(({ row, col }) => board[row][col] === EMPTY);
  return tiles.length > 0 ? [...entries, { kind: 'gap', tiles, scores: scores[index] }] : entries;
}

function followedRecordOf(game: RememberedGame): GameRecord {
  const timeline = timelineOf(game);
  const scores = scoresOfSteps(game, timeline);
  const { isOver, scores: finalScores } = standingAt({ game, index: lastIndex(game) }, timeline);
  return {
    rules: game.rules,
    premiums: premiumsForRecord(game),
    entries: timeline.flatMap((step, index) => entriesOfStep(game, index, step, scores)),
    isOver,
    finalScores: isOver ? finalScores : null,
  };
}

/** A game turn by turn, with the ratings made so far, for its review and for a file. */
export function recordOf(game: RememberedGame): GameRecord {
  const record = afterImportedTurns(game.imported, followedRecordOf(game));
  const entries = turnsOf(record).map(({ entry, board }) => {
    if (entry.kind === 'gap' || entry.rack === null) return entry;
    const rating = game.ratings[ratingKey({ board, rack: entry.rack }, entry.action)];
    return rating ? { ...entry, rating } : entry;
  });
  return { ...record, entries };
}
