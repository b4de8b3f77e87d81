import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { listWords } from '@/dict/word-graph';
import type { Position } from '@/game/position';
import { SearchBuffers } from '@/workers/search/search-buffers';
import { ALL_MOVES, TOP_SCORE, type WantedMoves } from '@/workers/search/wanted-moves';
import { microseconds, printRow, processorTime, timeInTurns } from './measure';
import { PlainSolver } from './plain-solver';
import { loadPositions } from './positions';

/** The plain solver is too slow for whole sets. */
function spreadSample(positions: readonly Position[], count: number): Position[] {
  return Array.from({ length: count }, (_, index) => positions[Math.floor(((index + 0.5) * positions.length) / count)]);
}

export async function run([folder]: string[]): Promise<void> {
  const { classic, blanks } = loadPositions(folder);
  const lexicon = await loadBuiltInLexicon('standard');
  const buffers = new SearchBuffers();
  const plain = new PlainSolver(listWords(lexicon.playable));
  const search = (positions: readonly Position[], wanted: WantedMoves) => (): void => {
    for (const position of positions) buffers.listMoves(lexicon, position, undefined, wanted);
  };

  console.log('Move search on one thread: processor time a position');
  const [all, best, twoBlanks] = await timeInTurns([
    search(classic, ALL_MOVES),
    search(classic, TOP_SCORE),
    search(blanks, ALL_MOVES),
  ]);
  printRow(`All moves (${classic.length} positions)`, microseconds(all / classic.length));
  printRow('Best only', microseconds(best / classic.length));
  printRow(`Two blanks, all (${blanks.length} positions)`, microseconds(twoBlanks / blanks.length));

  printRow('Against the plain solver', 'ours', 'plain', 'ratio');
  const samples = { 'All moves': spreadSample(classic, 10), 'Two blanks, all': spreadSample(blanks, 1) };
  for (const [name, sample] of Object.entries(samples)) {
    const [ours] = await timeInTurns([search(sample, ALL_MOVES)]);
    // It takes seconds, so once is enough.
    const start = processorTime();
    for (const position of sample) plain.solve(position);
    const baseline = processorTime() - start;
    const times = [ours, baseline].map((time) => microseconds(time / sample.length));
    printRow(`${name} (${sample.length} of them)`, ...times, `1/${Math.round(baseline / ours)}`);
  }
}
