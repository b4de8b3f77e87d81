import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '@/utils/project-root';

export const EVIDENCE_FILE = 'dict/recipes/word-evidence.txt';

/** The names of the sources that speak for each word. */
type SourcesByWord = ReadonlyMap<string, readonly string[]>;

export interface WordEvidence {
  readonly accepted: SourcesByWord;
  readonly refused: SourcesByWord;
}

/** Throws at a line that is not understood, since a slip there would change the dictionary unseen. */
export function parseEvidence(text: string): WordEvidence {
  const sections = {
    sources: new Map<string, string[]>(),
    accepted: new Map<string, string[]>(),
    refused: new Map<string, string[]>(),
  };
  let section = sections.sources;
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const [first, ...rest] = line.trim().split(/\s+/);
    const heading = /^\[(sources|accepted|refused)\]$/.exec(first)?.[1] as keyof typeof sections | undefined;
    if (heading) section = sections[heading];
    if (heading || first === '' || first.startsWith('#')) continue;
    const isSound = /^[A-Z]+$/.test(first) && rest.length > 0 && rest.every((name) => sections.sources.has(name));
    if (section !== sections.sources && !isSound) {
      throw new Error(`Line ${index + 1} of ${EVIDENCE_FILE} is not a word in capitals followed by listed sources.`);
    }
    section.set(first, [...new Set([...(section.get(first) ?? []), ...rest])]);
  }
  return { accepted: sections.accepted, refused: sections.refused };
}

export const readEvidence = (): WordEvidence => parseEvidence(readFileSync(join(projectRoot, EVIDENCE_FILE), 'utf8'));
