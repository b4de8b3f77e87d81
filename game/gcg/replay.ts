// Plays a file's events through on one layout, and refuses the first that the rules or its running total contradict.
// It keeps two pairs of scores. The totals are the file's own sums, which serve only to catch a lost or altered line.
// The record's scores follow the same points, but our notes may set them anew or make them unknown.

import { type Board, emptyBoard, inReadingOrder, type PlacedTile, withTiles } from '../board';
import { scoreOf } from '../move';
import type { Scores } from '../position';
import { boardOf, otherPlayer, type Player, type RecordEntry, tilesLaidBy, withPoints } from '../record';
import { faceValue } from '../rules';
import { GcgError } from './gcg-error';
import type { GcgEvent } from './parse-lines';
import { parseRating } from './rating-note';
import { checkCounts, readAction } from './read-turn';
import { scrabbleValueOf } from './scrabble-rules';

export class Replay {
  readonly entries: RecordEntry[] = [];
  /** The record's scores so far, with the settlement once that has been read. */
  scores: Scores | null = [0, 0];
  /** Set once a line has settled the racks left. */
  isSettled = false;
  private board: Board;
  private readonly totals = [0, 0];
  private lastTurn?: GcgEvent;
  /** The tiles of the gap that is being read. */
  private gapTiles?: PlacedTile[];
  private wentOut?: Player;
  /** The players who have lost the value of their last rack. */
  private readonly charged = new Set<Player>();

  /** `ownPlayer` is the index of the file's player who is `me`. */
  constructor(
    private readonly premiums: readonly string[],
    private readonly ownPlayer: number,
    private readonly unusualTiles: boolean | undefined,
  ) {
    this.board = emptyBoard(premiums.length);
  }

  run(events: readonly GcgEvent[]): this {
    for (const event of events) {
      const by = event.player === this.ownPlayer ? 'me' : 'opponent';
      if (event.kind === 'last-rack') this.settle(event, by);
      else if (event.kind === 'withdrawal') this.withdraw(event, by);
      else if (event.kind === 'challenge' || event.kind === 'time') this.addPoints(by, event.points);
      else this.takeTurn(event, by);
      this.totals[event.player] += event.points;
      if (this.totals[event.player] !== event.total) {
        const cause = `The total is ${event.total}, but the player's points add up to ${this.totals[event.player]}.`;
        throw new GcgError('gcg-broken', event.line, cause);
      }
    }
    this.endGap(null);
    return this;
  }

  private takeTurn(event: GcgEvent, by: Player): void {
    const { line, note } = event;
    if (this.isSettled) throw new GcgError('gcg-broken', line, 'The turn comes after the end of the game.');
    if (this.lastTurn?.player === event.player) {
      throw new GcgError('gcg-broken', line, 'The same player moves twice in a row, so a turn is missing.');
    }
    this.lastTurn = event;
    const before = { board: this.board, premiums: this.premiums };
    const rack = note.isRackUnknown || note.isReconstructed || note.isFiller ? null : event.rack || null;
    const action = readAction(before, rack, event, this.unusualTiles);
    const laid = action.kind === 'play' ? action.tiles : [];
    this.board = withTiles(this.board, laid);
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
    if (!isOwnPlay || this.gapTiles || this.isSettled || points !== -scoreOf(last.action)) {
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
    this.board = boardOf({ premiums: this.premiums, entries: this.entries });
    this.addPoints(by, points);
  }

  /** Points that belong to no turn count from the last one on. */
  private addPoints(by: Player, points: number): void {
    this.scores &&= withPoints(this.scores, by, points);
    const last = this.entries.length - 1;
    if (last >= 0 && !this.isSettled) this.entries[last] = { ...this.entries[last], scores: this.scores };
  }

  /**
   * A file gives the player who went out twice the other's rack, or gives it once and takes it from the other on a second
   * line. Both are read by our rule, which is the second.
   */
  private settle({ line, points, tiles }: GcgEvent & { kind: 'last-rack' }, by: Player): void {
    checkCounts(this.board, tiles, this.unusualTiles, line);
    const fits = (value: number): boolean => [-value, value, 2 * value].includes(points);
    const value = faceValue(tiles);
    if (!fits(value)) {
      const mismatch = `The tiles ${tiles} are worth ${value} in Words with Friends, which does not give ${points}.`;
      if (!fits(scrabbleValueOf(tiles))) throw new GcgError('gcg-broken', line, mismatch);
      const cause = `${mismatch} That fits Scrabble's tile values, so this is another game.`;
      throw new GcgError('gcg-other-game', line, cause);
    }
    this.isSettled = true;
    const holder = points < 0 ? by : otherPlayer(by);
    if (points > 0 && this.wentOut) throw new GcgError('gcg-broken', line, 'A player has already gone out.');
    if (points > 0) {
      this.wentOut = by;
      this.addPoints(by, value);
    }
    if (!this.charged.has(holder)) this.addPoints(holder, -value);
    this.charged.add(holder);
  }
}
