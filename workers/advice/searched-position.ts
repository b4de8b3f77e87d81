import type { Lexicon } from '@/dict/lexicon';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { unseenTiles } from '@/game/unseen';
import type { Suggestion } from '@/protocol/advice';
import { packMove, unpackMove } from '../search/packing';
import { toTiles } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import type { Evaluator } from '../strategy/evaluator';
import { doubtfulWordsOf } from './doubtful-words';
import { PremiumReach } from './premium-reach';

function noPlay(action: Action, keptValue: number): Suggestion {
  return { action, equity: keptValue, keptValue, boardValue: 0, doubtfulWords: [] };
}

/** A position with its moves listed, ready to be valued and explained. It is valid until the buffers are used again. */
export class SearchedPosition {
  private readonly reach: PremiumReach;

  constructor(
    readonly buffers: SearchBuffers,
    readonly evaluator: Evaluator,
    readonly lexicon: Lexicon,
    readonly position: Position,
    firstLetters?: number,
  ) {
    buffers.listMoves(lexicon, position, firstLetters);
    evaluator.unseen.set(toTiles(unseenTiles(position)));
    evaluator.prepareRack(buffers.rack, buffers.grid.size);
    evaluator.prepareBoard(buffers.grid);
    this.reach = new PremiumReach(evaluator.danger);
  }

  suggestPlay(move: number): Suggestion {
    const { evaluator } = this;
    const { grid, moves } = this.buffers;
    const play = unpackMove(grid, moves, move);
    const keptValue = evaluator.kept.afterPlay[moves.kept(move)];
    const boardValue = evaluator.boardValue(moves, move);
    return {
      action: { kind: 'play', ...play },
      equity: play.score + keptValue + boardValue,
      keptValue,
      boardValue,
      ...(!evaluator.goesOut(moves, move) && this.reach.ofLastMove()),
      doubtfulWords: doubtfulWordsOf(this.lexicon, this.position, play.tiles),
    };
  }

  /** The best swap, where the bag allows one, and then the pass. */
  suggestNoPlay(): Suggestion[] {
    const { rack } = this.buffers;
    const values = this.evaluator.kept.afterSwap();
    return [this.evaluator.bestSwap(rack, values), rack.all]
      .filter((kept) => kept >= 0)
      .map((kept) =>
        noPlay(kept === rack.all ? { kind: 'pass' } : { kind: 'swap', tiles: rack.names(rack.all ^ kept) }, values[kept]),
      );
  }

  /** Explains any action that can be made, whether or not the search listed it. A swap of no tiles is the best swap. */
  suggest(action: Action): Suggestion {
    const { rack, moves } = this.buffers;
    if (action.kind === 'play') return this.suggestPlay(packMove(this.position, rack, action, moves));
    if (action.kind === 'swap' && action.tiles === '') return this.suggestNoPlay()[0];
    const values = this.evaluator.kept.afterSwap();
    const value = values[rack.withoutAll(action.kind === 'swap' ? action.tiles : '')];
    // With an unknown set of tiles, the real bag may allow a swap that the deduced one does not.
    return noPlay(action, Number.isFinite(value) ? value : values[rack.all]);
  }

  isSure(move: number): boolean {
    return (
      doubtfulWordsOf(this.lexicon, this.position, unpackMove(this.buffers.grid, this.buffers.moves, move).tiles)
        .length === 0
    );
  }
}
