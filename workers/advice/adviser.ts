import type { Lexicon } from '../../dict/lexicon';
import { hasWord } from '../../dict/word-graph';
import type { Suggestion } from '../../game/advice';
import type { Position } from '../../game/position';
import { scorePlay } from '../../game/scorer';
import { unseenTiles } from '../../game/unseen';
import { unpackMove } from '../search/packing';
import { toTiles } from '../search/rack';
import type { Workbench } from '../search/workbench';
import type { Appraiser } from '../strategy/appraiser';
import { premiumReach } from './premium-reach';

/** One position's moves, searched and ready to be valued and explained. It lasts until the buffers are used again. */
export class Adviser {
  constructor(
    readonly bench: Workbench,
    readonly appraiser: Appraiser,
    readonly lexicon: Lexicon,
    readonly position: Position,
    firstLetters?: number,
  ) {
    bench.listMoves(lexicon, position, firstLetters);
    appraiser.pool.set(toTiles(unseenTiles(position)));
    appraiser.lookAtRack(bench.rack, bench.grid.size);
    appraiser.lookAtBoard(bench.grid);
  }

  suggestPlay(move: number): Suggestion {
    const { appraiser, lexicon } = this;
    const { grid, moves } = this.bench;
    const play = unpackMove(grid, moves, move);
    const words = new Set(scorePlay(this.position, play.tiles).words.map(({ word }) => word));
    const keptValue = appraiser.kept.afterPlay[moves.kept(move)];
    const boardValue = appraiser.boardValue(moves, move);
    return {
      action: { kind: 'play', ...play },
      equity: play.score + keptValue + boardValue,
      keptValue,
      boardValue,
      ...(!appraiser.goesOut(moves, move) && premiumReach(appraiser.danger)),
      doubtfulWords: [...words].filter((word) => !hasWord(lexicon.trusted, word)),
    };
  }

  /** The best swap, where the bag allows one, and then the pass. */
  suggestNoPlay(): Suggestion[] {
    const { rack } = this.bench;
    const values = this.appraiser.kept.afterSwap();
    return [this.appraiser.bestSwap(rack, values), rack.all]
      .filter((kept) => kept >= 0)
      .map((kept) => ({
        action: kept === rack.all ? { kind: 'pass' } : { kind: 'swap', tiles: rack.names(rack.all ^ kept) },
        equity: values[kept],
        keptValue: values[kept],
        boardValue: 0,
        doubtfulWords: [],
      }));
  }
}
