import type { Lexicon } from '@/dict/lexicon';
import type { Position } from '@/game/position';
import { endgameOf } from '../endgame/endgame-root';
import type { Endgame, Negamax } from '../endgame/negamax';
import { PlayGuesses } from '../endgame/play-guesses';
import { UNBOUNDED } from '../endgame/ply';
import { laneOf } from '../search/cells';
import { Grid } from '../search/grid';
import { placesOf } from '../search/packing';
import { SUBSET_COUNT } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import { type PlayValues, topRanked } from './play-values';

const EFFORT = 1;
/** Each shard searches this many of its plays, however many are asked for. */
const MOST_SEARCHED = 4;

/** Values plays with an empty bag, each by a very short search to the end of the game. */
export class EndgameValues implements PlayValues {
  private readonly root: Endgame;
  private readonly after = new Grid();
  private readonly equities = new Map<number, number>();
  private readonly guesses = new PlayGuesses();
  /** Once the leading plays are searched, the rest keep their guesses, and are worth no more than the least of those. */
  private leastSearched: number | undefined = undefined;

  constructor(
    private readonly buffers: SearchBuffers,
    private readonly negamax: Negamax,
    private readonly keptValues: Float64Array,
    lexicon: Lexicon,
    position: Position,
  ) {
    negamax.begin(lexicon, Number.POSITIVE_INFINITY);
    this.root = endgameOf(position, buffers.grid, 0);
    const [ply] = negamax.setRoot(this.root);
    this.guesses.outPlays.find(ply);
    this.guesses.prepare(ply);
  }

  guess(move: number): number {
    const { grid, moves } = this.buffers;
    const places = placesOf(grid, moves, move);
    return this.guesses.ofPlay(laneOf(moves.start(move)), places, moves.kept(move), moves.score(move));
  }

  /** The tiles kept are only a debt. What the turns that follow make of it is put down to the board. */
  partsOf(move: number): ReturnType<PlayValues['partsOf']> {
    const { moves } = this.buffers;
    const keptValue = this.keptValues[moves.kept(move)];
    return { keptValue, boardValue: this.equityOf(move) - moves.score(move) - keptValue };
  }

  best(plays: readonly number[], count: number): { move: number; equity: number }[] {
    const promising = topRanked(plays, (move) => this.guess(move), Math.max(MOST_SEARCHED, count));
    // The guess at a play that goes out is its value, which may be above that of a play with a higher guess.
    const goingOut = plays.filter((move) => this.buffers.moves.kept(move) === 0);
    this.leastSearched ??= Math.min(...promising.slice(0, MOST_SEARCHED).map((move) => this.equityOf(move)));
    return [...new Set([...promising, ...topRanked(goingOut, (move) => this.guess(move), count)])]
      .map((move) => ({ move, equity: this.equityOf(move) }))
      .sort((a, b) => b.equity - a.equity)
      .slice(0, count);
  }

  noPlayValues(): Float64Array {
    const { grid, rack } = this.buffers;
    const values = new Float64Array(SUBSET_COUNT).fill(Number.NEGATIVE_INFINITY);
    values[rack.all] = this.search(grid, rack.all, 1);
    return values;
  }

  private equityOf(move: number): number {
    const { grid, moves } = this.buffers;
    const known = moves.kept(move) === 0 ? this.guess(move) : this.equities.get(move);
    if (known !== undefined) return known;
    if (this.leastSearched !== undefined) return Math.min(this.guess(move), this.leastSearched);
    const equity = moves.score(move) + this.search(this.after.copy(grid).play(moves, move), moves.kept(move), 0);
    this.equities.set(move, equity);
    return equity;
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
