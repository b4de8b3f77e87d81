import type { Lexicon } from '@/dict/lexicon';
import { hasWord } from '@/dict/word-graph';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import { unseenTiles } from '@/game/unseen';
import type { Prospect } from '@/game/win-chance';
import type { Suggestion } from '@/protocol/advice';
import type { Negamax } from '../endgame/negamax';
import { UNPROVED_DEVIATION } from '../endgame/short-search';
import type { LastReply } from '../last-turns/last-reply';
import { packMove, unpackMove } from '../search/packing';
import { BLANK_TILE, SUBSET_SIZES, toTiles } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import { wordsFormed } from '../search/words-formed';
import type { Evaluator } from '../strategy/evaluator';
import { doubtfulAmong } from './doubtful-words';
import { EndgameValues } from './endgame-values';
import { FittedValues } from './fitted-values';
import { LastTurnValues } from './last-turn-values';
import type { PlayValues } from './play-values';

/** Each is asked for only with an empty bag, and only by the games that end in its way. */
export interface EndSearches {
  negamax(): Negamax;
  lastReply(): LastReply;
}

/** A position with its moves listed, ready to be valued and explained. It is valid until the buffers are used again. */
export class SearchedPosition {
  readonly values: PlayValues;
  /** The best play is often the top-scoring one too. */
  private readonly suggested = new Map<number, Suggestion>();

  constructor(
    readonly buffers: SearchBuffers,
    readonly evaluator: Evaluator,
    searches: EndSearches,
    readonly lexicon: Lexicon,
    readonly position: Position,
    firstLetters?: number,
    everydayOnly = false,
  ) {
    const { unseen } = evaluator;
    const { scores, rack } = position;
    if (everydayOnly) buffers.listEverydayMoves(lexicon, position, firstLetters);
    else buffers.listMoves(lexicon, position, firstLetters);
    const { rules } = buffers.grid;
    unseen.set(rules, toTiles(unseenTiles(position)));
    evaluator.prepareRack(buffers.rack, buffers.grid.size);
    if (unseen.bagSize === 0 && hasLastTurns(rules))
      this.values = new LastTurnValues(buffers, searches.lastReply(), lexicon, position);
    else if (unseen.bagSize === 0 && unseen.total > 0 && rack !== '')
      this.values = new EndgameValues(buffers, searches.negamax(), evaluator.kept.afterPlay, lexicon, position);
    else this.values = new FittedValues(buffers, evaluator, lexicon.suggested, scores && scores[0] - scores[1]);
  }

  suggestPlay(move: number): Suggestion {
    const known = this.suggested.get(move);
    if (known) return known;
    const play = unpackMove(this.buffers.grid, this.buffers.moves, move);
    const words = wordsFormed(this.buffers.grid, this.buffers.moves, move);
    const parts = this.values.partsOf(move);
    const action: Action = { kind: 'play', ...play };
    const equity = play.score + parts.keptValue + parts.boardValue;
    const suggestion: Suggestion = {
      action,
      equity,
      ...parts,
      prospect: this.prospectAfterPlay(move, equity),
      doubtfulWords: doubtfulAmong(this.lexicon, words),
      rareWords: words.filter((word) => !hasWord(this.lexicon.everyday, word)),
    };
    this.suggested.set(move, suggestion);
    return suggestion;
  }

  /** The best swap, where the bag allows one, and then the pass. */
  suggestNoPlay(): Suggestion[] {
    const { rack } = this.buffers;
    const values = this.values.noPlayValues();
    const swap = this.evaluator.bestSwap(rack, values);
    const pass = this.noPlay({ kind: 'pass' }, values[rack.all]);
    return swap < 0 ? [pass] : [this.noPlay({ kind: 'swap', tiles: rack.names(rack.all ^ swap) }, values[swap]), pass];
  }

  /** Explains any action that can be made, whether or not the search listed it. A swap of no tiles is the best swap. */
  suggest(action: Action): Suggestion {
    const { rack, moves } = this.buffers;
    if (action.kind === 'play') return this.suggestPlay(packMove(this.position, rack, action, moves));
    if (action.kind === 'swap' && action.tiles === '') return this.suggestNoPlay()[0];
    const values = this.values.noPlayValues();
    const value = values[rack.withoutAll(action.kind === 'swap' ? action.tiles : '')];
    // With an unknown set of tiles, the real bag may allow a swap that the deduced one does not.
    return this.noPlay(action, Number.isFinite(value) ? value : values[rack.all]);
  }

  /** As if the player had just drawn this rack, and the opponent were to move. */
  waitingProspect(): Prospect | undefined {
    const { rack } = this.position;
    const { bagSize } = this.evaluator.unseen;
    if (bagSize === 0) return undefined;
    return this.prospectWithRack(this.evaluator.kept.ofDrawnRack(toTiles(rack), bagSize));
  }

  isSure(move: number): boolean {
    return doubtfulAmong(this.lexicon, wordsFormed(this.buffers.grid, this.buffers.moves, move)).length === 0;
  }

  private noPlay(action: Action, equity: number): Suggestion {
    const keptValue =
      this.evaluator.unseen.bagSize === 0 ? this.evaluator.kept.afterPlay[this.buffers.rack.all] : equity;
    const parts = { keptValue, boardValue: equity - keptValue, prospect: this.prospectWithRack(equity) };
    return { action, equity, ...parts, doubtfulWords: [], rareWords: [] };
  }

  /** The play must be the one last weighed. The outlook is left out, since only its differences are fitted. */
  private prospectAfterPlay(move: number, equity: number): Prospect {
    const { moves } = this.buffers;
    const { unseen, prospects, danger, kept: values } = this.evaluator;
    const kept = moves.kept(move);
    if (unseen.bagSize === 0) return this.searchedProspect(equity, kept);
    const { gain, deviation } = prospects.of({
      bag: Math.max(0, unseen.bagSize - RACK_SIZE + SUBSET_SIZES[kept]),
      keptValue: values.afterPlay[kept],
      theirKeptValue: undefined,
      openness: danger.nextOpenness,
      blanks: this.blanksToCome(kept),
    });
    return { gain: moves.score(move) + gain, deviation };
  }

  /** With the board as it is, and the opponent to move. */
  private prospectWithRack(value: number): Prospect {
    const { all } = this.buffers.rack;
    const { unseen, prospects, danger } = this.evaluator;
    if (unseen.bagSize === 0) return this.searchedProspect(value, all);
    const footing = {
      bag: unseen.bagSize,
      keptValue: value,
      openness: danger.openness,
      blanks: this.blanksToCome(all),
    };
    return prospects.of({ ...footing, theirKeptValue: undefined });
  }

  /** With an empty bag, equity is the gain to the end of the game. */
  private searchedProspect(gain: number, kept: number): Prospect {
    return { gain, deviation: kept === 0 || hasLastTurns(this.buffers.grid.rules) ? 0 : UNPROVED_DEVIATION };
  }

  private blanksToCome(kept: number): number {
    return this.evaluator.unseen.counts[BLANK_TILE] + SUBSET_SIZES[kept & this.buffers.rack.slotsOf[BLANK_TILE]];
  }
}
