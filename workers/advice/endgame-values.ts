import type { Lexicon } from '@/dict/lexicon';
import type { Position } from '@/game/position';
import { endgameOf } from '../endgame/endgame-root';
import type { Endgame, Negamax } from '../endgame/negamax';
import { PlayGuesses } from '../endgame/play-guesses';
import { QUICK_SEARCH } from '../endgame/short-search';
import { laneOf } from '../search/cells';
import { Grid } from '../search/grid';
import { placesOf } from '../search/packing';
import { SUBSET_COUNT } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import { type PlayValues, topRanked } from './play-values';

/** How hard each shard searches, however many plays are asked for. */
interface Care {
  readonly effort: number;
  /** This many of the most promising plays are searched. */
  readonly searched: number;
  /** Up to this many get a test of less effort, and are searched too if they seem to beat the best. */
  readonly tested: number;
}

const IN_A_CLOSE_GAME: Care = { effort: 3, searched: 3, tested: 24 };
const IN_A_DECIDED_GAME: Care = { effort: 1, searched: 4, tested: 4 };
/** A game is decided where the quickest search ends it by more than this. */
const MOST_CLOSE_MARGIN = 28;

/** Values plays with an empty bag, each by a very short search to the end of the game. */
export class EndgameValues implements PlayValues {
  private readonly root: Endgame;
  private readonly care: Care;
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
    this.care = this.isDecided(position) ? IN_A_DECIDED_GAME : IN_A_CLOSE_GAME;
  }

  private isDecided({ scores }: Position): boolean {
    if (!scores) return false;
    const gain = this.negamax.valueAfresh(this.root, QUICK_SEARCH.effort) + QUICK_SEARCH.shortfall;
    return Math.abs(scores[0] - scores[1] + gain) > MOST_CLOSE_MARGIN;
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
    const promising = topRanked(plays, (move) => this.guess(move), Math.max(this.care.tested, count));
    // The guess at a play that goes out is its value, which may be above that of a play with a higher guess.
    const goingOut = plays.filter((move) => this.buffers.moves.kept(move) === 0);
    this.leastSearched ??= this.searchLeading(promising);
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

  /** Returns the least value of the plays that are always searched. */
  private searchLeading(promising: readonly number[]): number {
    const { grid, moves } = this.buffers;
    const { searched, tested } = this.care;
    const leading = promising.slice(0, searched).map((move) => this.equityOf(move));
    let best = Math.max(...leading);
    for (const move of promising.slice(searched, tested)) {
      if (moves.kept(move) === 0) continue;
      const toBeat = best - moves.score(move);
      const after = this.after.copy(grid).play(moves, move);
      if (this.search(after, moves.kept(move), 0, toBeat) > toBeat) best = Math.max(best, this.equityOf(move));
    }
    return Math.min(...leading);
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

  /** What the player gains from a position with the opponent to move. Given `toBeat`, it tells only whether that is more. */
  private search(grid: Grid, kept: number, scorelessTurns: number, toBeat?: number): number {
    const { negamax } = this;
    const otherTiles = this.buffers.rack.tilesOf(kept);
    const endgame = { grid, moverTiles: this.root.otherTiles, otherTiles, mover: 1, scorelessTurns };
    // A turn must get the same value whichever turns were valued before it.
    if (toBeat !== undefined) return 0 - negamax.valueAfresh(endgame, this.care.effort - 1, -toBeat - 1, -toBeat);
    return 0 - negamax.valueAfresh(endgame, this.care.effort);
  }
}
