import type { Remote } from 'comlink';
import type { Lexicon } from '../dict/lexicon';
import type { Advice, AdviceQuery, Outlook, OutlookQuery } from '../game/advice';
import type { FinderQuery, FinderView, FoundWords } from '../game/finder';
import type { Position } from '../game/position';
import { mergeAdvice } from './advice/merge-advice';
import { mergeFoundWords } from './finder/find-words';
import { SHARD_LETTERS } from './pool/shard-letters';
import { type ShardHandle, ShardSlot } from './pool/shard-slot';
import { shareLexicon } from './pool/share-lexicon';
import type { Shard } from './shard';

export type { ShardHandle };

export interface OutlookOptions {
  /** Aborting stops the workers, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (soFar: Outlook) => void;
}

export interface Engine {
  /** Later requests use these words; those under way keep theirs. */
  setLexicon(lexicon: Lexicon): void;
  advise(query: AdviceQuery): Promise<Advice>;
  lookAhead(query: OutlookQuery, options?: OutlookOptions): Promise<Outlook>;
  findWords(query: FinderQuery, view: FinderView): Promise<FoundWords>;
  /** Every legal move, in the notation of `formatMove`. */
  allMoves(position: Position): Promise<string[]>;
  /** Starts again after repeated failures have stopped a worker. */
  reset(): void;
  close(): void;
}

/** Starts the four shard workers. A request is answered by all four or is rejected. */
export function createEngine(spawn: () => ShardHandle): Engine {
  const slots = SHARD_LETTERS.map(() => new ShardSlot(spawn));
  let shared: Lexicon | undefined;

  const currentLexicon = (): Lexicon => {
    if (!shared) throw new Error('No dictionary is loaded.');
    return shared;
  };
  const askAll = <Part>(request: (shard: Remote<Shard>, firstLetters: number) => Promise<Part>): Promise<Part[]> =>
    Promise.all(slots.map((slot, index) => slot.ask((shard) => request(shard, SHARD_LETTERS[index]))));

  const advise = async (query: AdviceQuery): Promise<Advice> => {
    const lexicon = currentLexicon();
    const parts = await askAll((shard, letters) => shard.advise(lexicon, query, letters));
    return mergeAdvice(parts, query, lexicon.playable);
  };

  return {
    setLexicon(lexicon) {
      shared = shareLexicon(lexicon);
    },
    advise,
    async lookAhead({ position }) {
      const { suggestions } = await advise({ position, ranking: 'equity', limit: 10 });
      const prospects = suggestions.map((suggestion) => ({ ...suggestion, value: suggestion.equity, exact: false }));
      return { method: 'look-ahead', prospects, progress: 1 };
    },
    async findWords(query, view) {
      const lexicon = currentLexicon();
      return mergeFoundWords(await askAll((shard, letters) => shard.findWords(lexicon, query, view, letters)), view);
    },
    async allMoves(position) {
      const lexicon = currentLexicon();
      return (await askAll((shard, letters) => shard.allMoves(lexicon, position, letters))).flat();
    },
    reset() {
      for (const slot of slots) slot.reset();
    },
    close() {
      for (const slot of slots) slot.stop(new Error('The search was closed.'));
    },
  };
}
