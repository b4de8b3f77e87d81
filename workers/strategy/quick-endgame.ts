import type { Lexicon } from '@/dict/lexicon';
import type { Position } from '@/game/position';
import { unseenTiles } from '@/game/unseen';
import { Negamax, SMALL } from '../endgame/negamax';
import { UNBOUNDED } from '../endgame/ply';
import { T } from '../endgame/tune';
import { laneOf, placeOf } from '../search/cells';
import { Grid, NO_LETTER } from '../search/grid';
import type { MoveList } from '../search/move-list';
import { toTiles } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';

/** Values turns with an empty bag for the instant ranking, by a very short search to the end of the game. */
export class QuickEndgame {
  private readonly negamax = new Negamax(SMALL);
  private readonly after = new Grid();
  private otherTiles: number[] = [];

  constructor(private readonly buffers: SearchBuffers) {}

  begin(lexicon: Lexicon, position: Position): void {
    this.negamax.begin(lexicon, Number.POSITIVE_INFINITY);
    this.otherTiles = toTiles(unseenTiles(position));
  }

  /** What the player gains after a play that does not go out. */
  afterPlay(moves: MoveList, move: number): number {
    return this.gain(this.after.copy(this.buffers.grid).play(moves, move), moves.kept(move), 0);
  }

  /** Gives a guess at the whole gain of any listed play, which is enough to choose the plays worth searching. */
  guesser(): (move: number) => number {
    const { grid, rack, moves } = this.buffers;
    const moverTiles = rack.tilesOf(rack.all);
    const [, order] = this.negamax.setRoot({ grid, moverTiles, otherTiles: this.otherTiles, mover: 0, scorelessTurns: 0 });
    order.prepareGuesses();
    return (move) => {
      const start = moves.start(move);
      let places = 0;
      for (let cell = start; cell < moves.end(move); cell++)
        if (grid.letters[cell] === NO_LETTER) places |= 1 << placeOf(cell);
      return order.guessPlay(laneOf(start), places, moves.kept(move), moves.score(move));
    };
  }

  afterPass(): number {
    return this.gain(this.buffers.grid, this.buffers.rack.all, 1);
  }

  private gain(grid: Grid, kept: number, scorelessTurns: number): number {
    const { negamax } = this;
    // A turn must get the same value whichever turns were valued before it.
    negamax.forget();
    const otherTiles = this.buffers.rack.tilesOf(kept);
    negamax.setRoot({ grid, moverTiles: this.otherTiles, otherTiles, mover: 1, scorelessTurns });
    return 0 - negamax.value(T.qEffort, -UNBOUNDED, UNBOUNDED);
  }
}
