import type { Lexicon } from '@/dict/lexicon';
import { range } from '@/utils/statistics';
import { Generator } from '../search/generator';
import { MoveList } from '../search/move-list';
import { Rack } from '../search/rack';
import { ALL_MOVES, TOP_SCORE } from '../search/wanted-moves';
import type { SimulatedGame } from '../strategy/simulated-game';
import { LastReply } from './last-reply';

/** Solves the last turns of a simulated game. It remembers nothing, so it needs no tables. */
export class LastTurnsSolver {
  private readonly generator = new Generator();
  private readonly rack = new Rack();
  private readonly moves = new MoveList();
  private readonly reply = new LastReply();

  /** The mover's exact gain to the end of a game whose bag is empty. Player 0 has the words that may be suggested. */
  value({ suggested, playable }: Lexicon, { grid, moverTiles, otherTiles, mover, turnsLeft }: SimulatedGame): number {
    const { generator, moves, reply } = this;
    const [graph, otherGraph] = mover === 0 ? [suggested, playable] : [playable, suggested];
    const isLast = turnsLeft === 1;
    generator.generate(grid, this.rack.set(grid.rules, moverTiles), moves, isLast ? TOP_SCORE : ALL_MOVES, graph);
    reply.prepare(grid, isLast ? [] : otherTiles, otherGraph);
    return Math.max(reply.gainOfPass, ...reply.best(moves, range(moves.count), 1).map(({ equity }) => equity));
  }
}
