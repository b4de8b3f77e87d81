import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { loadBuiltInLexicon } from '@/dict/recipes/load';
import { ALL_LETTERS } from '@/dict/word-graph';
import { bagSize } from '@/game/unseen';
import { projectRoot } from '@/utils/project-root';
import { MOST_BAG_TO_EMPTY, type PlayoutTask } from '@/workers/look-ahead/playouts';
import { anagramIndexOf } from '@/workers/search/anagram-index';
import { SearchBuffers } from '@/workers/search/search-buffers';
import { TOP_SCORE } from '@/workers/search/wanted-moves';
import { Shard } from '@/workers/shard';
import { microseconds, printRow, timeInTurns } from './measure';
import { loadPositions } from './positions';

const POSITIONS = 50;
const CANDIDATES = 12;
const DEALS = 20;

interface EngineCode {
  readonly Shard: typeof Shard;
  readonly SearchBuffers: typeof SearchBuffers;
}

/** Both engines then run in this process, and take turns. */
async function engineOf(checkout: string): Promise<EngineCode> {
  const outfile = join(projectRoot, '.output', 'node', 'other-engine.mjs');
  const contents = `export * from '@/workers/shard'; export * from '@/workers/search/search-buffers';`;
  const stdin = { contents, resolveDir: checkout };
  await build({ stdin, outfile, bundle: true, format: 'esm', target: 'node20', alias: { '@': checkout } });
  return import(pathToFileURL(outfile).href);
}

export async function run([folder]: string[], against?: string): Promise<void> {
  const { classic, blanks } = loadPositions(folder);
  const lexicon = await loadBuiltInLexicon('standard');
  const engines = [{ Shard, SearchBuffers }, ...(against ? [await engineOf(resolve(against))] : [])];
  const adviser = new Shard();
  const tasks = classic
    .filter((position) => bagSize(position) > MOST_BAG_TO_EMPTY)
    .slice(0, POSITIONS)
    .map((position, seed): PlayoutTask => {
      const { top } = adviser.advise(lexicon, { position, ranking: 'equity', limit: CANDIDATES }, ALL_LETTERS);
      return { position, actions: top.map(({ suggestion }) => suggestion.action), seed, ms: 0, leastDeals: DEALS };
    });
  const wanted = { ...TOP_SCORE, anagrams: anagramIndexOf(lexicon.playable) };

  async function compare(label: string, count: number, jobOf: (engine: EngineCode) => () => void): Promise<void> {
    const times = await timeInTurns(engines.map(jobOf));
    const ratio = against ? [(times[0] / times[1]).toFixed(2)] : [];
    printRow(label, ...times.map((time) => microseconds(time / count)), ...ratio);
  }

  console.log('Playouts on one thread: processor time');
  if (against) printRow('', 'ours', 'theirs', 'ratio');
  const playouts = DEALS * tasks.flatMap(({ actions }) => actions).length;
  await compare(`A playout in mid-game (${playouts})`, playouts, (engine) => {
    const shard = new engine.Shard();
    return () => {
      for (const task of tasks) shard.playOut(lexicon, task);
    };
  });
  for (const [label, positions] of Object.entries({ 'Best score': classic, 'Best score, two blanks': blanks })) {
    await compare(`${label} (${positions.length})`, positions.length, (engine) => {
      const buffers = new engine.SearchBuffers();
      return () => {
        for (const position of positions) buffers.listMoves(lexicon, position, ALL_LETTERS, wanted);
      };
    });
  }
}
