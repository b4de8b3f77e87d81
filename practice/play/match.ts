import { hasWord, type WordGraph } from '@/dict/word-graph';
import { type Board, emptyBoard, type PlacedTile, withTiles } from '@/game/board';
import { type Action, tilesKept } from '@/game/move';
import { placementProblem } from '@/game/placement';
import { RULES } from '@/game/rule-sets';
import { DEFAULT_RULES, defaultLayoutFor, faceValue, hasLastTurns, RACK_SIZE, type RulesId } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { mostTilesToSwap, unseenTiles } from '@/game/unseen';
import type { PracticeOptions } from '../options';
import { randomLayout } from './random-layout';

export const PLAYER = 0;
export const OPPONENT = 1;

export interface Turn {
  readonly by: number;
  readonly action: Action;
  readonly scores: readonly number[];
}

type MatchOptions = Pick<PracticeOptions, 'seed' | 'size' | 'board' | 'rack'> &
  Partial<Pick<PracticeOptions, 'rules' | 'randomLayout'>>;

/** The state and rules of one game. */
export class Match {
  readonly rules: RulesId;
  readonly start: Board;
  readonly premiums: readonly string[];
  readonly racks: string[];
  readonly scores: [number, number] = [0, 0];
  readonly turns: Turn[] = [];
  readonly bag: string[] = [];
  board: Board;
  mover = PLAYER;
  isOver = false;
  /** Set once the bag is empty, in a game that then gives each player one last turn. */
  turnsLeft?: number;
  private state: number;

  constructor(options: MatchOptions) {
    const { seed, size, board = emptyBoard(size), rack, rules = DEFAULT_RULES } = options;
    const usual = defaultLayoutFor(RULES[rules], board.length);
    this.rules = rules;
    this.state = seed;
    this.start = board;
    this.board = board;
    this.premiums = options.randomLayout ? randomLayout(usual, seed) : usual;
    this.putInBag(unseenTiles({ rules, board, rack: rack ?? '' }));
    this.racks = [rack ?? this.draw(RACK_SIZE), this.draw(RACK_SIZE)];
    this.countLastTurns();
  }

  /** How many tiles the mover may swap, which is none once the bag is too small. */
  get swapLimit(): number {
    return mostTilesToSwap(RULES[this.rules], this.bag.length);
  }

  /**
   * A seeded whole number from 0 up to `limit`. Addresses name games by their seed, so this sequence must not change.
   */
  randomBelow(limit: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * limit);
  }

  /** Why the tiles are no legal play, if they are not. */
  whyIllegal(graph: WordGraph, tiles: readonly PlacedTile[]): string | undefined {
    if (tiles.length === 0) return 'Lay some tiles first.';
    const problem = placementProblem(this.board, null, tiles);
    if (problem) return problem.message;
    const unknown = scorePlay(this, tiles).words.find(({ word }) => !hasWord(graph, word));
    return unknown && `${unknown.word} is not in the word list.`;
  }

  take(action: Action): void {
    const { mover, racks, scores } = this;
    const kept = tilesKept(racks[mover], action);
    racks[mover] = kept + this.draw(racks[mover].length - kept.length);
    if (action.kind === 'swap') this.putInBag(action.tiles);
    if (action.kind === 'play') {
      this.board = withTiles(this.board, action.tiles);
      scores[mover] += action.score;
    }
    this.countLastTurns();
    this.isOver =
      this.turnsLeft === undefined ? this.endByGoingOut() || this.endByScorelessTurns(action) : this.turnsLeft === 0;
    this.turns.push({ by: mover, action, scores: [...scores] });
    this.mover = 1 - mover;
  }

  private countLastTurns(): void {
    if (!hasLastTurns(RULES[this.rules]) || this.bag.length > 0) return;
    this.turnsLeft = this.turnsLeft === undefined ? 2 : this.turnsLeft - 1;
  }

  /** Settles the other rack where the mover has gone out, and says whether that is so. */
  private endByGoingOut(): boolean {
    const { mover, racks, scores } = this;
    if (racks[mover] !== '') return false;
    const rules = RULES[this.rules];
    const left = faceValue(rules, racks[1 - mover]);
    scores[mover] += left;
    if (rules.ending === 'rackDoubled') scores[mover] += left;
    else scores[1 - mover] -= left;
    return true;
  }

  /** Settles both racks where this is the last scoreless turn, and says whether that is so. */
  private endByScorelessTurns(action: Action): boolean {
    const rules = RULES[this.rules];
    const { scoreless } = rules;
    const actions = [...this.turns.map((turn) => turn.action), action];
    const count = actions.length - 1 - actions.findLastIndex(({ kind }) => kind === 'play');
    if (!scoreless || count < scoreless.turns || !(scoreless.endsAtNilNil || this.scores.some(Boolean))) return false;
    if (scoreless.losesOwnRack)
      for (const [player, rack] of this.racks.entries()) this.scores[player] -= faceValue(rules, rack);
    return true;
  }

  private draw(count: number): string {
    return this.bag.splice(0, count).join('');
  }

  private putInBag(tiles: string): void {
    for (const tile of tiles) this.bag.splice(this.randomBelow(this.bag.length + 1), 0, tile);
  }
}
