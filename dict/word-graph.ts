/**
 * A word automaton in one flat array, used as it is loaded. It is minimal until it is edited or united with another.
 *
 * The header is a format mark, the root's offset, the word count and a checksum of the nodes. A node is a mask of the
 * letters that go on from it (bit 0 is A), with `ENDS_WORD` set where a word ends, then one child offset for each.
 */
export type WordGraph = Int32Array;

const FORMAT_MARK = 0x01_48_57_57;
const ROOT_INDEX = 1;
const COUNT_INDEX = 2;
const CHECKSUM_INDEX = 3;
export const HEADER_LENGTH = 4;
export const ALL_LETTERS = (1 << 26) - 1;
export const ENDS_WORD = 1 << 26;
export const NO_NODE = 0;
export const CODE_OF_A = 65;

export function countBits(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function rootOf(graph: WordGraph): number {
  return graph[ROOT_INDEX];
}

export function wordCount(graph: WordGraph): number {
  return graph[COUNT_INDEX];
}

/** Tells graphs apart where they arrive as copies. */
export function storedChecksum(graph: WordGraph): number {
  return graph[CHECKSUM_INDEX];
}

/** `letter` counts from 0 for A. */
export function childOf(graph: WordGraph, node: number, letter: number): number {
  const bit = 1 << letter;
  return graph[node] & bit ? graph[node + 1 + countBits(graph[node] & (bit - 1))] : NO_NODE;
}

export function hasWord(graph: WordGraph, word: string): boolean {
  let node = rootOf(graph);
  for (let index = 0; index < word.length; index++) {
    const letter = word.charCodeAt(index) - CODE_OF_A;
    node = letter >= 0 && letter < 26 ? childOf(graph, node, letter) : NO_NODE;
    if (node === NO_NODE) return false;
  }
  return (graph[node] & ENDS_WORD) !== 0;
}

/** Lists the words in alphabetical order. */
export function listWords(graph: WordGraph, maxLength = Number.POSITIVE_INFINITY): string[] {
  const words: string[] = [];
  const visit = (node: number, prefix: string): void => {
    if (graph[node] & ENDS_WORD) words.push(prefix);
    if (prefix.length === maxLength) return;
    let slot = node + 1;
    for (let letters = graph[node] & ALL_LETTERS; letters !== 0; letters &= letters - 1) {
      visit(graph[slot++], prefix + String.fromCharCode(CODE_OF_A + 31 - Math.clz32(letters & -letters)));
    }
  };
  visit(rootOf(graph), '');
  return words;
}

function checksumOf(graph: WordGraph): number {
  let hash = graph[ROOT_INDEX] ^ Math.imul(graph[COUNT_INDEX], 31);
  for (let index = HEADER_LENGTH; index < graph.length; index++) hash = Math.imul(hash ^ graph[index], 0x01000193);
  return hash;
}

/** Finishes a graph whose nodes are all in place, since the checksum covers them. */
export function writeHeader(graph: WordGraph, root: number, count: number): WordGraph {
  graph[0] = FORMAT_MARK;
  graph[ROOT_INDEX] = root;
  graph[COUNT_INDEX] = count;
  graph[CHECKSUM_INDEX] = checksumOf(graph);
  return graph;
}

/** Views stored bytes as a graph. Throws where they are damaged, since a damaged graph would give wrong words. */
export function openGraph(bytes: ArrayBufferLike): WordGraph {
  if (bytes.byteLength % 4 !== 0 || bytes.byteLength <= HEADER_LENGTH * 4)
    throw new Error('The word graph is cut short.');
  const graph = new Int32Array(bytes);
  if (graph[0] !== FORMAT_MARK) throw new Error('The word graph is not in a format that this version reads.');
  if (graph[CHECKSUM_INDEX] !== checksumOf(graph)) throw new Error('The word graph has a wrong checksum.');
  return graph;
}
