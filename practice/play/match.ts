import { hasWord, type WordGraph } from '@/dict/word-graph';
import { type Board, emptyBoard, type PlacedTile, withTiles } from '@/game/board';
import { type Action, tilesKept } from '@/game/move';
import { placementProblem } from '@/game/placement';
import { WWF } from '@/game/rule-sets/wwf';
import { defaultLayoutFor, faceValue, RACK_SIZE } from '@/game/rules';
import { scorePlay } from '@/game/scorer';
import { unseenTiles } from '@/game/unseen';
import type { PracticeOptions } from '../options';

export const PLAYER = 0;
export const OPPONENT = 1;

export interface Turn {
  readonly by: number;
  readonly action: Action;
  readonly scores: readonly number[];
}

/** The state and rules of one game. */
export class Match {
  readonly start: Board;
  readonly premiums: readonly string[];
  readonly racks: string[];
  readonly scores: [number, number] = [0, 0];
  readonly turns: Turn[] = [];
  readonly bag: string[] = [];
  board: Board;
  mover = PLAYER;
  isOver = false;
  private state: number;

  constructor({
    seed,
    size,
    board = emptyBoard(size),
    rack,
  }: Pick<PracticeOptions, 'seed' | 'size' | 'board' | 'rack'>) {
    this.state = seed;
    this.start = board;
    this.board = board;
    this.premiums = defaultLayoutFor(WWF, board.length);
    this.putInBag(unseenTiles({ board, rack: rack ?? '' }));
    this.racks = [rack ?? this.draw(RACK_SIZE), this.draw(RACK_SIZE)];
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
    if (racks[mover] === '') {
      scores[mover] += faceValue(WWF, racks[1 - mover]);
      scores[1 - mover] -= faceValue(WWF, racks[1 - mover]);
    }
    this.turns.push({ by: mover, action, scores: [...scores] });
    const scoreless = this.turns.slice(-WWF.scoreless!.turns).filter((turn) => turn.action.kind !== 'play');
    this.isOver = racks[mover] === '' || (scoreless.length === WWF.scoreless!.turns && scores.some(Boolean));
    this.mover = 1 - mover;
  }

  private draw(count: number): string {
    return this.bag.splice(0, count).join('');
  }

  private putInBag(tiles: string): void {
    for (const tile of tiles) this.bag.splice(this.randomBelow(this.bag.length + 1), 0, tile);
  }
}
