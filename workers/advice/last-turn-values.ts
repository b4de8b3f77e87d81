import type { Lexicon } from '@/dict/lexicon';
import type { Position } from '@/game/position';
import { likelyTurnsLeft, unseenTiles } from '@/game/unseen';
import type { LastReply, ValuedPlay } from '../last-turns/last-reply';
import { SUBSET_COUNT, toTiles } from '../search/rack';
import type { SearchBuffers } from '../search/search-buffers';
import type { PlayValues } from './play-values';

/** Values the player's last turn, in a game that gives each player one. A play's equity is its exact gain. */
export class LastTurnValues implements PlayValues {
  constructor(
    private readonly buffers: SearchBuffers,
    private readonly reply: LastReply,
    { playable }: Lexicon,
    position: Position,
  ) {
    reply.prepare(buffers.grid, likelyTurnsLeft(position) > 1 ? toTiles(unseenTiles(position)) : [], playable);
  }

  guess(move: number): number {
    return this.reply.mostGainOf(this.buffers.moves, move);
  }

  partsOf(move: number): ReturnType<PlayValues['partsOf']> {
    const { moves } = this.buffers;
    return { keptValue: 0, boardValue: this.reply.gainOf(moves, move) - moves.score(move) };
  }

  best(plays: readonly number[], count: number): ValuedPlay[] {
    return this.reply.best(this.buffers.moves, plays, count);
  }

  noPlayValues(): Float64Array {
    const values = new Float64Array(SUBSET_COUNT).fill(Number.NEGATIVE_INFINITY);
    values[this.buffers.rack.all] = this.reply.gainOfPass;
    return values;
  }
}
