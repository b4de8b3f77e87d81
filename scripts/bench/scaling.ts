// Shows that ten times the input costs about ten times as much, or less, for each reader of what people bring.

import { linesOf } from '@/cli/input-lines';
import { positionOfLine } from '@/cli/line-fields';
import { readWordList } from '@/dict/import/read-word-list';
import { emptyBoard } from '@/game/board';
import { parseBoardText } from '@/game/board-text';
import { readGcg } from '@/game/gcg/read-gcg';
import { range } from '@/utils/statistics';
import { formatCount } from '@/utils/wording';
import { inventWords } from './invent-words';
import { microseconds, printRow, timeInTurns } from './measure';

const FACTOR = 10;
/** What a pipe hands over at a time. */
const CHUNK_BYTES = 65_536;
const BOARD = emptyBoard(15).with(7, '.......CAT.....');
const ROWS = `${BOARD.join('\n')}\n`;
const GAME = '#player1 ann Ann\n#player2 bob Bob\n>ann: ACT 8H CAT +6 6\n';

/** A name, the smaller count, and the text for a count. The larger text is within the reader's limits. */
type Input = readonly [string, number, (count: number) => string];

interface Reader {
  readonly inputs: readonly Input[];
  /** Returns whether the text was taken or refused. */
  read(bytes: Buffer): boolean | Promise<boolean>;
}

const jsonWith = (fields: object): string => JSON.stringify({ board: BOARD, rack: 'AEINRST', ...fields });
const wordLines = (count: number, write: (word: string) => string): string => inventWords(count).map(write).join('\n');

async function* chunksOf(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

async function readPositions(bytes: Buffer): Promise<boolean> {
  let count = 0;
  for await (const line of linesOf(chunksOf(bytes))) if (line && positionOfLine(JSON.parse(line))) count++;
  return count > 0;
}

const READERS: Readonly<Record<string, Reader>> = {
  'Typed boards': {
    read: (bytes) => parseBoardText(bytes.toString()).ok,
    inputs: [
      ['blank lines', 19_000, (count) => ROWS + '\n'.repeat(count)],
      ['blank lines in front', 1_900, (count) => '\n'.repeat(count) + ROWS],
      ['characters in each line', 290, (count) => ROWS + `${'word, '.repeat(count / 6)}\n`.repeat(6)],
      ['rows', 120, (count) => `${BOARD[7]}\n`.repeat(count)],
      ['moves in JSON', 400, (count) => jsonWith({ moves: range(count).map(() => ({ word: 'CAT', row: 7, col: 7 })) })],
      ['boards in JSON', 60, (count) => jsonWith({ history: range(count).map(() => BOARD) })],
      ['nested brackets', 9_000, (count) => '['.repeat(count) + ']'.repeat(count)],
    ],
  },
  'Word lists': {
    read: (bytes) => readWordList(bytes).words.length > 0,
    inputs: [
      ['plain words', 10_000, (count) => wordLines(count, (word) => word)],
      ['words in CSV', 10_000, (count) => `word,length\n${wordLines(count, (word) => `${word},${word.length}`)}`],
      ['words in JSON', 10_000, (count) => JSON.stringify(inventWords(count))],
      ['words in source code', 10_000, (count) => `const words = [\n${wordLines(count, (word) => `  '${word}',`)}\n];`],
    ],
  },
  'GCG files': {
    read: (bytes) => readGcg(bytes).ok,
    inputs: [
      ['lines of notes', 3_000, (count) => GAME + '#note A fine play.\n'.repeat(count)],
      ['words in one note', 15_000, (count) => `${GAME}#note ${'fine '.repeat(count)}\n`],
      ['turns', 90, (count) => GAME + '>bob: Q - +0 0\n>ann: Z - +0 6\n'.repeat(count / 2)],
    ],
  },
  'JSON lines': {
    read: readPositions,
    inputs: [
      ['positions', 200, (count) => `${jsonWith({})}\n`.repeat(count)],
      ['characters in one line', 300_000, (count) => jsonWith({ id: 'x'.repeat(count) })],
    ],
  },
};

export async function run(): Promise<void> {
  for (const [title, { read, inputs }] of Object.entries(READERS)) {
    printRow(title, 'once', `${FACTOR} times`, 'ratio', 'result');
    for (const [name, count, write] of inputs) {
      const texts = [count, count * FACTOR].map((amount) => Buffer.from(write(amount)));
      const [small, large] = await timeInTurns(texts.map((bytes) => () => read(bytes)));
      const result = (await read(texts[1])) ? 'read' : 'refused';
      printRow(
        `  ${formatCount(count)} ${name}`,
        microseconds(small),
        microseconds(large),
        (large / small).toFixed(1),
        result,
      );
    }
  }
}
