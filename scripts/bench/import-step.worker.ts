// One step of the import benchmark, in a process of its own so that its peak memory is its own.
import { readFileSync, writeFileSync } from 'node:fs';
import { buildGraph } from '@/dict/build-graph';
import { readWordList } from '@/dict/import/read-word-list';
import { inventWords } from './invent-words';

export interface ImportFigures {
  readonly readSeconds: number;
  readonly buildSeconds: number;
  /** The least that any importer does: split the text into lines and sort them. */
  readonly baselineSeconds: number;
  readonly graphBytes: number;
  readonly peakBytes: number;
}

function timed<Result>(work: () => Result): [Result, number] {
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

function measure(path: string): ImportFigures {
  const [{ words }, readSeconds] = timed(() => readWordList(readFileSync(path)));
  const [graph, buildSeconds] = timed(() => buildGraph(words));
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  const [, baselineSeconds] = timed(() => readFileSync(path, 'utf8').toUpperCase().split('\n').sort());
  return { readSeconds, buildSeconds, baselineSeconds, graphBytes: graph.byteLength, peakBytes };
}

const [step, path, count] = process.argv.slice(2);
if (step === 'write') writeFileSync(path, inventWords(Number(count)).join('\n').toLowerCase());
else console.log(JSON.stringify(measure(path)));
