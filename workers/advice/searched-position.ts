import type { Lexicon } from '@/dict/lexicon';
import { hasWord } from '@/dict/word-graph';
import type { Move } from '@/game/move';
import type { Position } from '@/game/position';
import { scorePlay } from '@/game/scorer';
import { unseenTiles } from '@/game/unseen';
import type { Suggestion } from '@/protocol/advice';
import { unpackMove } from '../search/packing';
import { toTiles } from '../search/rack';
import type { Workbench } from '../search/workbench';
import type { Appraiser } from '../strategy/appraiser';
import { PremiumReach } from './premium-reach';

/** One position's moves, searched and ready to be valued and explained. It lasts until the buffers are used again. */
export class Adviser {
  private readonly reach: PremiumReach;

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
    this.reach = new PremiumReach(appraiser.danger);
  }

  suggestPlay(move: number): Suggestion {
    const { appraiser } = this;
    const { grid, moves } = this.bench;
    const play = unpackMove(grid, moves, move);
    const keptValue = appraiser.kept.afterPlay[moves.kept(move)];
    const boardValue = appraiser.boardValue(moves, move);
    return {
      action: { kind: 'play', ...play },
      equity: play.score + keptValue + boardValue,
      keptValue,
      boardValue,
      ...(!appraiser.goesOut(moves, move) && this.reach.ofLastMove()),
      doubtfulWords: this.doubtfulWords(play),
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

  private doubtfulWords({ tiles }: Move): string[] {
    const { playable, trusted } = this.lexicon;
    if (playable === trusted) return [];
    const words = new Set(scorePlay(this.position, tiles).words.map(({ word }) => word));
    return [...words].filter((word) => !hasWord(trusted, word));
  }
}
