import { type Direction, inReadingOrder, letterAt, type PlacedTile, type Square, sameSquare, step } from '@/game/board';
import type { Action, Move } from '@/game/move';
import { BLANK, EMPTY } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { type Match, OPPONENT, PLAYER } from './match';
import { rankPlays } from './solver';
import type { PracticeWords } from './words';

export interface LaidTile extends PlacedTile {
  readonly slot: number;
}

/** The opponent picks among its best few plays, so that it can be beaten. */
const OPPONENT_CHOICES = 12;

/**
 * Applies the player's input to a match, and takes the opponent's turns. It holds what is on screen beyond the match:
 * the tiles laid and not yet played, a cursor, and a message.
 */
export class MatchController {
  laid: LaidTile[] = [];
  cursor: (Square & { readonly direction: Direction }) | null = null;
  selectedSlot: number | null = null;
  lastPlay: Move | null = null;
  message = 'Your turn. Click a square and type, or drag tiles.';
  private replyTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly match: Match,
    private readonly words: PracticeWords,
    private readonly delay: number,
    readonly redraw: () => void,
  ) {}

  get canAct(): boolean {
    return this.match.mover === PLAYER && !this.match.isOver;
  }

  /** A slot is null while its tile is on the board. */
  get slots(): (string | null)[] {
    return [...this.match.racks[PLAYER]].map((tile, slot) =>
      this.laid.some((laid) => laid.slot === slot) ? null : tile,
    );
  }

  /** What the tiles laid would score, if they are a legal play. */
  get laidScore(): number | undefined {
    return this.match.whyIllegal(this.words.accepted, this.laid) ? undefined : scorePlay(this.match, this.laid).score;
  }

  laidAt(square: Square): LaidTile | undefined {
    return this.laid.find((tile) => sameSquare(tile, square));
  }

  isFree(square: Square): boolean {
    return this.match.board[square.row]?.[square.col] === EMPTY && !this.laidAt(square);
  }

  lay(slot: number, { row, col }: Square, letter: string): void {
    this.laid = [...this.laid.filter((tile) => tile.slot !== slot), { row, col, letter, slot }];
    this.selectedSlot = null;
  }

  /** Lays a tile at the cursor and moves it on. A small letter asks for a blank, which also stands in for a missing tile. */
  type(letter: string): void {
    const { cursor, slots } = this;
    if (!cursor || !this.isFree(cursor)) return;
    const slot = slots.includes(letter) ? slots.indexOf(letter) : slots.indexOf(BLANK);
    if (slot < 0) {
      this.message = `You have no ${letter.toUpperCase()}.`;
      return;
    }
    this.lay(slot, cursor, slots[slot] === BLANK ? letter.toLowerCase() : letter);
    let next: Square = cursor;
    while (this.laidAt(next) || letterAt(this.match.board, next) !== EMPTY) next = step(next, cursor.direction, 1);
    if (this.isFree(next)) this.cursor = { ...next, direction: cursor.direction };
  }

  takeBack(tile = this.laid.at(-1)): void {
    if (!tile) return;
    this.laid = this.laid.filter((other) => other !== tile);
    if (this.cursor) this.cursor = { row: tile.row, col: tile.col, direction: this.cursor.direction };
  }

  recall(): void {
    this.laid = [];
    this.cursor = null;
    this.selectedSlot = null;
  }

  moveInRack(from: number, to: number): void {
    const order = [...this.match.racks[PLAYER]].map((_, slot) => slot);
    order.splice(to, 0, ...order.splice(from, 1));
    this.match.racks[PLAYER] = order.map((slot) => this.match.racks[PLAYER][slot]).join('');
    this.laid = this.laid.map((tile) => ({ ...tile, slot: order.indexOf(tile.slot) }));
  }

  shuffle(): void {
    for (let left = this.slots.length; left > 1; left--) this.moveInRack(Math.floor(Math.random() * left), left - 1);
  }

  play(): void {
    const tiles = inReadingOrder(this.laid);
    const problem = this.match.whyIllegal(this.words.accepted, tiles);
    if (problem) this.message = problem;
    else this.act({ kind: 'play', tiles, score: scorePlay(this.match, tiles).score });
  }

  act(action: Action): void {
    if (!this.canAct) return;
    this.recall();
    this.take(action);
    if (!this.match.isOver) this.replyTimer = setTimeout(() => this.reply(), this.delay);
  }

  close(): void {
    clearTimeout(this.replyTimer);
  }

  private reply(): void {
    const { rules, board, premiums, racks } = this.match;
    const plays = rankPlays(this.words.standard, { rules, board, premiums, rack: racks[OPPONENT] });
    const play = plays[this.match.randomBelow(Math.min(plays.length, OPPONENT_CHOICES))];
    this.take(play ? { kind: 'play', ...play } : { kind: 'pass' });
    // The reply may land on squares where the player was trying tiles out.
    this.recall();
    this.redraw();
  }

  private take(action: Action): void {
    const { match } = this;
    const name = match.mover === PLAYER ? 'You' : 'The computer';
    if (action.kind === 'play') {
      this.message = `${name} played ${scorePlay(match, action.tiles).words[0].word} for ${action.score}.`;
      this.lastPlay = action;
    } else {
      this.message = action.kind === 'swap' ? `${name} swapped tiles.` : `${name} passed.`;
    }
    match.take(action);
    const lead = match.scores[PLAYER] - match.scores[OPPONENT];
    if (match.isOver)
      this.message += lead === 0 ? ' It is a tie.' : ` You ${lead > 0 ? 'win' : 'lose'} by ${Math.abs(lead)}.`;
    else if (match.turnsLeft && match.mover === PLAYER) this.message += ' This is your last turn.';
  }
}
