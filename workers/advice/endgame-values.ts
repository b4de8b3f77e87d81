import type { Lexicon } from '@/dict/lexicon';
import type { Position } from '@/game/position';
import { endgameOf } from '../endgame/endgame-root';
import type { Endgame, Negamax } from '../endgame/negamax';
import { PlayGuesses } from '../endgame/play-guesses';
import { UNBOUNDED } from '../endgame/ply';
import { laneOf, placeOf } from '../search/cells';
import { Grid, NO_LETTER } from '../search/grid';
import { SUBSET_COUNT } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import type { PlayValues } from './play-values';
import { topRanked } from './top-ranked';

const EFFORT = 1;
/** Each shard searches this many of its plays, or as many as are asked for. */
const LEAST_SEARCHED = 4;

/** Values plays with an empty bag, each by a very short search to the end of the game. */
export class EndgameValues implements PlayValues {
  private readonly root: Endgame;
  private readonly after = new Grid();
  private readonly laterGains = new Map<number, number>();
  private readonly guesses: PlayGuesses;

  constructor(
    private readonly buffers: SearchBuffers,
    private readonly negamax: Negamax,
    lexicon: Lexicon,
    position: Position,
  ) {
    negamax.begin(lexicon, Number.POSITIVE_INFINITY);
    this.root = endgameOf(position, buffers.grid, 0);
    const [ply] = negamax.setRoot(this.root);
    this.guesses = new PlayGuesses();
    this.guesses.outPlays.find(ply);
    this.guesses.prepare(ply);
  }

  guess(move: number): number {
    const { grid, moves } = this.buffers;
    let places = 0;
    for (let cell = moves.start(move); cell < moves.end(move); cell++)
      if (grid.letters[cell] === NO_LETTER) places |= 1 << placeOf(cell);
    return this.guesses.ofPlay(laneOf(moves.start(move)), places, moves.kept(move), moves.score(move));
  }

  partsOf(move: number): ReturnType<PlayValues['partsOf']> {
    return { keptValue: this.laterGain(move), boardValue: 0 };
  }

  best(plays: readonly number[], count: number): { move: number; equity: number }[] {
    return topRanked(plays, (move) => this.guess(move), Math.max(LEAST_SEARCHED, count))
      .map((move) => ({ move, equity: this.buffers.moves.score(move) + this.laterGain(move) }))
      .sort((a, b) => b.equity - a.equity)
      .slice(0, count);
  }

  noPlayValues(): Float64Array {
    const { grid, rack } = this.buffers;
    const values = new Float64Array(SUBSET_COUNT).fill(Number.NEGATIVE_INFINITY);
    values[rack.all] = this.search(grid, rack.all, 1);
    return values;
  }

  private laterGain(move: number): number {
    const { grid, moves } = this.buffers;
    if (moves.kept(move) === 0) return this.guess(move) - moves.score(move);
    const gain = this.laterGains.get(move) ?? this.search(this.after.copy(grid).play(moves, move), moves.kept(move), 0);
    this.laterGains.set(move, gain);
    return gain;
  }

  /** What the player gains from a position with the opponent to move. */
  private search(grid: Grid, kept: number, scorelessTurns: number): number {
    const { negamax } = this;
    // A turn must get the same value whichever turns were valued before it.
    negamax.forget();
    const otherTiles = this.buffers.rack.tilesOf(kept);
    negamax.setRoot({ grid, moverTiles: this.root.otherTiles, otherTiles, mover: 1, scorelessTurns });
    return 0 - negamax.value(EFFORT, -UNBOUNDED, UNBOUNDED);
  }
}
