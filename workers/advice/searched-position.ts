import type { Lexicon } from '@/dict/lexicon';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { unseenTiles } from '@/game/unseen';
import type { Suggestion } from '@/protocol/advice';
import { packMove, unpackMove } from '../search/packing';
import { toTiles } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import type { Evaluator } from '../strategy/evaluator';
import type { QuickEndgame } from '../strategy/quick-endgame';
import { doubtfulWordsOf } from './doubtful-words';
import { PremiumReach } from './premium-reach';

function noPlay(action: Action, keptValue: number): Suggestion {
  return { action, equity: keptValue, keptValue, boardValue: 0, doubtfulWords: [] };
}

/** A position with its moves listed, ready to be valued and explained. It is valid until the buffers are used again. */
export class SearchedPosition {
  private readonly reach: PremiumReach;
  /** Set where the bag is empty and the game goes on. A turn's equity is then its gain to the end of the game. */
  readonly endgame: QuickEndgame | undefined;
  private readonly laterGains = new Map<number, number>();

  constructor(
    readonly buffers: SearchBuffers,
    readonly evaluator: Evaluator,
    quickEndgame: () => QuickEndgame,
    readonly lexicon: Lexicon,
    readonly position: Position,
    firstLetters?: number,
  ) {
    buffers.listMoves(lexicon, position, firstLetters);
    evaluator.unseen.set(toTiles(unseenTiles(position)));
    evaluator.prepareRack(buffers.rack, buffers.grid.size);
    const isEndgame = evaluator.unseen.bagSize === 0 && evaluator.unseen.total > 0 && position.rack !== '';
    this.endgame = isEndgame ? quickEndgame() : undefined;
    this.endgame?.begin(lexicon, position);
    if (!isEndgame) evaluator.prepareBoard(buffers.grid);
    this.reach = new PremiumReach(evaluator.danger);
  }

  keptValue(move: number): number {
    const { moves } = this.buffers;
    if (!this.endgame || moves.kept(move) === 0) return this.evaluator.kept.afterPlay[moves.kept(move)];
    const gain = this.laterGains.get(move) ?? this.endgame.afterPlay(moves, move);
    this.laterGains.set(move, gain);
    return gain;
  }

  suggestPlay(move: number): Suggestion {
    const { evaluator } = this;
    const { grid, moves } = this.buffers;
    const play = unpackMove(grid, moves, move);
    const keptValue = this.keptValue(move);
    const boardValue = this.endgame ? 0 : evaluator.boardValue(moves, move);
    return {
      action: { kind: 'play', ...play },
      equity: play.score + keptValue + boardValue,
      keptValue,
      boardValue,
      ...(!this.endgame && !evaluator.goesOut(moves, move) && this.reach.ofLastMove()),
      doubtfulWords: doubtfulWordsOf(this.lexicon, this.position, play.tiles),
    };
  }

  /** The best swap, where the bag allows one, and then the pass. */
  suggestNoPlay(): Suggestion[] {
    if (this.endgame) return [noPlay({ kind: 'pass' }, this.endgame.afterPass())];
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
    if (this.endgame) return noPlay(action, this.endgame.afterPass());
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
