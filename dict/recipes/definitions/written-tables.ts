import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '@/utils/project-root';
import type { IrregularForms } from './inflect';
import type { Sense } from './sense';

const readText = (name: string): string => readFileSync(join(projectRoot, 'dict/recipes/definitions', name), 'utf8');

/** Reads lines that stand under headings such as `[noun]`. Each line is a word and then the rest. */
function readTable(name: string): { partOfSpeech: string; base: string; rest: string }[] {
  return [...readText(name).matchAll(/^\[(\w+)\]([^[]*)/gm)].flatMap(([, partOfSpeech, lines]) =>
    [...lines.matchAll(/^([a-z]+) (.+)/gm)].map(([, base, rest]) => ({ partOfSpeech, base: base.toUpperCase(), rest })),
  );
}

export function readWrittenSenses(name: 'glosses.txt' | 'minor-senses.txt'): Sense[] {
  return readTable(name).map(({ base, partOfSpeech, rest }) => ({
    base,
    partOfSpeech,
    gloss: rest,
    isModelWritten: true,
    uses: 0,
  }));
}

export function readIrregularForms(): IrregularForms {
  const forms = new Map<string, Map<string, string[]>>();
  for (const { partOfSpeech, base, rest } of readTable('irregular-forms.txt')) {
    forms.set(partOfSpeech, (forms.get(partOfSpeech) ?? new Map()).set(base, rest.toUpperCase().split(' ')));
  }
  return forms;
}

export function readLookalikes(): Set<string> {
  return new Set(
    readText('lookalikes.txt')
      .replace(/^#.*/gm, '')
      .toUpperCase()
      .match(/[A-Z]+/g),
  );
}
