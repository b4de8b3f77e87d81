// Plays a file's events through on one layout, and refuses the first that the rules or its running total contradict.
// It keeps two pairs of scores. The totals are the file's own sums, which serve only to catch a lost or altered line.
// The record's scores follow the same points, but our notes may set them anew or make them unknown.

import { type Board, emptyBoard, inReadingOrder, type PlacedTile, withoutTiles, withTiles } from '../board';
import { scoreOf } from '../move';
import type { Scores } from '../position';
import { otherPlayer, type Player, type RecordEntry, tilesLaidBy, withPoints } from '../record';
import { holdsAll, sortTiles } from '../rules';
import type { StatedPlay } from './check-scoring';
import { type Settlement, valueOfLastRack } from './ending';
import { GcgError } from './gcg-error';
import type { Note } from './notes';
import { pointsMeant } from './parse-event';
import type { GcgEvent } from './parse-lines';
import { parseRating } from './rating-note';
import { checkCounts, readAction } from './read-turn';

export class Replay {
  readonly entries: RecordEntry[] = [];
  /** The plays so far, withdrawn ones too. Whether their scores fit the rules is left to the caller. */
  readonly plays: StatedPlay[] = [];
  /** The record's scores so far, without the settlement. */
  scores: Scores | null = [0, 0];
  /** Set once a line has settled the racks left. */
  settlement?: Settlement;
  private board: Board;
  private readonly totals = [0, 0];
  private lastTurn?: GcgEvent;
  /** The rack from which each player last played or swapped, sorted. */
  private readonly spentRacks: Partial<Record<Player, string>> = {};
  /** The tiles of the gap that is being read. */
  private gapTiles?: PlacedTile[];

  /** `game` has the facts that our own notes give. Without them, the first player is `me`. */
  constructor(
    readonly premiums: readonly string[],
    private readonly game: Note = {},
  ) {
    this.board = emptyBoard(premiums.length);
  }

  run(events: readonly GcgEvent[]): this {
    for (const event of events) {
      const by = event.player + 1 === (this.game.ownPlayer ?? 1) ? 'me' : 'opponent';
      const points = pointsMeant(event, this.totals[event.player]);
      if (event.kind === 'last-rack') this.settle({ ...event, points }, by);
      else if (event.kind === 'withdrawal') this.withdraw({ ...event, points }, by);
      else if (event.kind === 'challenge' || event.kind === 'time') this.addPoints(by, points);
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
    if (event.kind === 'play' || this.game.premiums) return false;
    const spent = this.spentRacks[by];
    if (spent === undefined) return false;
    return sortTiles(event.rack) === spent || (event.kind === 'swap' && !holdsAll(event.rack, event.tiles));
  }

  private takeTurn(event: GcgEvent, by: Player): void {
    const { line, note } = event;
    if (this.settlement) throw new GcgError('gcg-broken', line, 'The turn comes after the end of the game.');
    if (this.lastTurn?.player === event.player) {
      throw new GcgError('gcg-broken', line, 'The same player moves twice in a row, so a turn is missing.');
    }
    this.lastTurn = event;
    const before = { board: this.board, premiums: this.premiums };
    const isPlaceholder = note.isRackUnknown || note.isReconstructed || note.isFiller;
    const rack = isPlaceholder || this.hasStaleRack(event, by) ? null : event.rack || null;
    const action = readAction(this.board, rack, event);
    if (action.kind === 'play') this.plays.push({ ...action, before, line });
    if (action.kind !== 'pass') this.spentRacks[by] = sortTiles(event.rack);
    const laid = action.kind === 'play' ? action.tiles : [];
    this.board = withTiles(this.board, laid);
    // A misread board may have more blanks than any game, and its tiles must still come back.
    if (!note.isReconstructed) {
      checkCounts(before.board, rack ?? '', this.game.hasUnusualTiles, line);
      checkCounts(this.board, '', this.game.hasUnusualTiles, line);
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
    this.entries.push({ kind: 'turn', by, rack, action, scores: this.scores, ...(rating && { rating }) });
  }

  private endGap(scores: Scores | null): void {
    if (!this.gapTiles) return;
    this.scores = scores;
    this.entries.push({ kind: 'gap', tiles: inReadingOrder(this.gapTiles), scores });
    this.gapTiles = undefined;
  }

  /** A play that was challenged off the board cost its turn, so it is recorded as a pass. */
  private withdraw({ line, points }: GcgEvent, by: Player): void {
    const last = this.entries.at(-1);
    const isOwnPlay = last?.kind === 'turn' && last.by === by && tilesLaidBy(last).length > 0;
    if (!isOwnPlay || this.gapTiles || this.settlement || points !== -scoreOf(last.action)) {
      const cause = `The player has not just made a play of ${Math.abs(points)} points to withdraw.`;
      throw new GcgError('gcg-broken', line, cause);
    }
    this.entries[this.entries.length - 1] = {
      kind: 'turn',
      by,
      rack: last.rack,
      action: { kind: 'pass' },
      scores: null,
    };
    this.board = withoutTiles(this.board, tilesLaidBy(last));
    // The tiles go back, so the same rack is rightly seen again.
    this.spentRacks[by] = '';
    this.addPoints(by, points);
  }

  /** Points that belong to no turn count from the last one on. */
  private addPoints(by: Player, points: number): void {
    this.scores &&= withPoints(this.scores, by, points);
    const last = this.entries.length - 1;
    if (last >= 0 && !this.settlement) this.entries[last] = { ...this.entries[last], scores: this.scores };
  }

  private settle({ line, points, tiles }: GcgEvent & { kind: 'last-rack' }, by: Player): void {
    checkCounts(this.board, tiles, this.game.hasUnusualTiles, line);
    // The player who went out may have a line for the empty rack.
    if (points === 0 && tiles === '') return;
    this.settlement ??= { left: {} };
    const value = valueOfLastRack(this.board, tiles, points, line);
    if (points > 0 && this.settlement.wentOut) throw new GcgError('gcg-broken', line, 'A player has already gone out.');
    if (points > 0) this.settlement.wentOut = by;
    this.settlement.left[points < 0 ? by : otherPlayer(by)] ??= value;
  }
}
