// Plays a file's events through under one game's rules, and refuses the first that the rules or its running total
// contradict. It keeps two pairs of scores. The totals are the file's own sums, which serve only to catch a lost or
// altered line. The record's scores follow the same points, but our notes may set them anew or make them unknown.

import { type Board, emptyBoard, inReadingOrder, type PlacedTile, withoutTiles, withTiles } from '../board';
import { scoreOf } from '../move';
import type { Scores } from '../position';
import { type GameBoard, type Player, type RecordEntry, type RecordedTurn, withPoints } from '../record';
import { holdsAll, RACK_SIZE, sortTiles } from '../rules';
import type { RackLine } from './ending';
import { GcgError } from './gcg-error';
import type { Note } from './notes';
import { pointsMeant } from './parse-event';
import type { GcgEvent } from './parse-lines';
import { parseRating } from './rating-note';
import { checkCounts, readAction } from './read-turn';

export class Replay {
  readonly entries: RecordEntry[] = [];
  /** The record's scores so far, with the time penalties and without the racks left. */
  scores: Scores | null = [0, 0];
  readonly rackLines: RackLine[] = [];
  timePenalties?: Scores;
  /** Clocks are read once a game has ended, so a penalty that no turn follows says that it has. */
  endsOnTime = false;
  private board: Board;
  private readonly totals = [0, 0];
  private lastTurn?: GcgEvent;
  /** The rack from which each player last played or swapped, sorted. */
  private readonly spentRacks: Partial<Record<Player, string>> = {};
  /** The tiles of the gap that is being read. */
  private gapTiles?: PlacedTile[];

  /** `own` has the facts that the notes of our own file give. In any other file, the first player is `me`. */
  constructor(
    private readonly gameBoard: GameBoard,
    private readonly own?: Note,
  ) {
    this.board = emptyBoard(gameBoard.premiums.length);
  }

  run(events: readonly GcgEvent[]): this {
    for (const event of events) {
      const by = event.player + 1 === (this.own?.ownPlayer ?? 1) ? 'me' : 'opponent';
      const points = pointsMeant(event, this.totals[event.player]);
      if (event.kind === 'last-rack') this.settle({ ...event, points }, by);
      else if (event.kind === 'withdrawal') this.withdraw({ ...event, points }, by);
      else if (event.kind === 'challenge') this.addChallengePoints({ ...event, points }, by);
      else if (event.kind === 'time') this.addTimePenalty(by, points);
      else this.takeTurn(event, by);
      this.totals[event.player] += points;
      if (this.totals[event.player] !== event.total) {
        const cause = `The total is ${event.total}, but the player's points add up to ${this.totals[event.player]}.`;
        throw new GcgError('gcg-broken', event.line, cause);
      }
    }
    this.endGap(null);
    return this;
  }

  /** Some programs write a swap or a pass with the rack of an earlier turn, which must not pass for this one's. */
  private hasStaleRack(event: GcgEvent, by: Player): boolean {
    if (event.kind === 'play' || this.own) return false;
    const lacksTiles = event.kind === 'swap' && !holdsAll(event.rack, event.tiles);
    const spent = this.spentRacks[by];
    if (spent === undefined) return lacksTiles && event.rack.length < RACK_SIZE;
    return lacksTiles || sortTiles(event.rack) === spent;
  }

  private takeTurn(event: GcgEvent, by: Player): void {
    const { line, note } = event;
    if (this.rackLines.length > 0) throw new GcgError('gcg-broken', line, 'The turn comes after the end of the game.');
    if (this.lastTurn?.player === event.player) {
      throw new GcgError('gcg-broken', line, 'The same player moves twice in a row, so a turn is missing.');
    }
    this.lastTurn = event;
    this.endsOnTime = false;
    const before = { ...this.gameBoard, board: this.board };
    const isPlaceholder = note.isRackUnknown || note.isReconstructed || note.isFiller;
    const rack = isPlaceholder || this.hasStaleRack(event, by) ? null : event.rack || null;
    const action = readAction(this.board, rack, event);
    if (action.kind !== 'pass') this.spentRacks[by] = sortTiles(event.rack);
    const laid = action.kind === 'play' ? action.tiles : [];
    this.board = withTiles(this.board, laid);
    // A misread board may have more blanks than any game, and its tiles must still come back.
    if (!note.isReconstructed) {
      const setup = { ...before, unusualTiles: this.own?.hasUnusualTiles };
      checkCounts({ ...setup, rack: rack ?? '' }, line);
      checkCounts({ ...setup, board: this.board, rack: '' }, line);
    }
    if (note.isFiller && action.kind === 'pass') return;
    if (note.isReconstructed) {
      this.gapTiles = [...(this.gapTiles ?? []), ...laid];
      if (note.endsGap) this.endGap(note.scores ?? null);
      return;
    }
    this.endGap(null);
    this.scores = note.scores === undefined ? this.scores && withPoints(this.scores, by, scoreOf(action)) : note.scores;
    const rating = note.rating && parseRating(before, rack, note.rating);
    const swapCount = event.kind === 'swap' && !note.isSwapUnknown && event.count;
    this.entries.push({
      kind: 'turn',
      by,
      rack,
      action,
      scores: this.scores,
      ...(swapCount && { swapCount }),
      ...(note.isLostChallenge && action.kind === 'pass' && { isLostChallenge: true }),
      ...(rating && { rating }),
    });
  }

  private endGap(scores: Scores | null): void {
    if (!this.gapTiles) return;
    this.scores = scores;
    this.entries.push({ kind: 'gap', tiles: inReadingOrder(this.gapTiles), scores });
    this.gapTiles = undefined;
  }

  private get lastEntry(): RecordedTurn | undefined {
    const last = this.entries.at(-1);
    return last?.kind === 'turn' && !this.gapTiles ? last : undefined;
  }

  /** Puts the turn in the place of the last, with more points. A note's scores include those already. */
  private amendLastEntry(turn: RecordedTurn, by: Player, points: number): void {
    const added = this.lastTurn?.note.scores === undefined ? points : 0;
    this.scores &&= withPoints(this.scores, by, added);
    this.entries[this.entries.length - 1] = { ...turn, scores: turn.scores && withPoints(turn.scores, by, added) };
  }

  private withdraw({ line, points }: GcgEvent, by: Player): void {
    const last = this.lastEntry;
    if (last?.by !== by || last.action.kind !== 'play' || this.rackLines.length > 0 || points !== -last.action.score) {
      const cause = `The player has not just made a play of ${Math.abs(points)} points to withdraw.`;
      throw new GcgError('gcg-broken', line, cause);
    }
    const { tiles, score } = last.action;
    this.board = withoutTiles(this.board, tiles);
    // The tiles go back, so the same rack is rightly seen again.
    this.spentRacks[by] = '';
    this.amendLastEntry({ ...last, action: { kind: 'pass' }, withdrawn: { tiles, score } }, by, points);
  }

  private addChallengePoints({ line, points }: GcgEvent, by: Player): void {
    const last = this.lastEntry;
    if (!last) throw new GcgError('gcg-broken', line, 'There is no turn to challenge.');
    if (points === 0) return;
    this.amendLastEntry(
      { ...last, challengePoints: withPoints(last.challengePoints ?? [0, 0], by, points) },
      by,
      points,
    );
  }

  private addTimePenalty(by: Player, points: number): void {
    if (points === 0) return;
    this.scores &&= withPoints(this.scores, by, points);
    this.timePenalties = withPoints(this.timePenalties ?? [0, 0], by, -points);
    this.endsOnTime = true;
  }

  private settle({ line, points, tiles }: GcgEvent & { kind: 'last-rack' }, by: Player): void {
    // The player who went out may have a line for the empty rack.
    if (points === 0 && tiles === '') return;
    if (points > 0 && this.rackLines.some((other) => other.points > 0))
      throw new GcgError('gcg-broken', line, 'A player has already gone out.');
    this.rackLines.push({ by, tiles, points, line });
  }
}
