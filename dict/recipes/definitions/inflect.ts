import type { Sense } from './sense';

type Ending = readonly [pattern: RegExp, replacement: string];

/** Irregular forms by part of speech, then by base word. */
export type IrregularForms = ReadonlyMap<string, ReadonlyMap<string, readonly string[]>>;

const IRREGULAR_PLURALS: readonly Ending[] = [
  [/MAN$/, 'MEN'],
  [/CHILD$/, 'CHILDREN'],
  [/FOOT$/, 'FEET'],
  [/TOOTH$/, 'TEETH'],
  [/GOOSE$/, 'GEESE'],
  [/([LM])OUSE$/, '$1ICE'],
  [/(L|AR|EA|OA|IE|OO)F$/, '$1VES'],
  [/IFE$/, 'IVES'],
  [/EAU$/, 'EAUX'],
  [/(.{2}[SX])IS$/, '$1ES'],
  [/^AXIS$/, 'AXES'],
  [/(.{3})[EI]X$/, '$1ICES'],
  [/(.{3})US$/, '$1I'],
  [/(.{3})UM$/, '$1A'],
  [/(.{3}(?:RI|EN|DR|AT|GLI))ON$/, '$1A'],
  [/(.{3})A$/, '$1AE'],
  [/(.{3}MA)$/, '$1TA'],
];
const VERB_PREFIX = /^(?:UNDER|INTER|FORE|OVER|WITH|OUT|MIS|PRE|FOR|PAR|WAY|RE|UN|UP|BE|IN)(?=..)/;

export function withS(base: string): string[] {
  if (/[^AEIOU]Y$/.test(base)) return [`${base.slice(0, -1)}IES`, `${base}S`];
  if (/[SZ]$/.test(base)) return [`${base}ES`, `${base}${base.at(-1)}ES`];
  if (/(X|SH)$/.test(base)) return [`${base}ES`];
  return /(O|I|CH)$/.test(base) ? [`${base}S`, `${base}ES`] : [`${base}S`];
}

/** Adds ED, ER, EST or ING. Where spelling depends on stress, it gives both ways: the word list decides. */
export function withEnding(base: string, ending: string): string[] {
  const stem = base.slice(0, -1);
  if (base.endsWith('E')) {
    if (ending !== 'ING') return [stem + ending];
    return [base + ending, base.endsWith('IE') ? `${base.slice(0, -2)}YING` : stem + ending];
  }
  if (/[^AEIOU]Y$/.test(base) && ending !== 'ING') return [`${stem}I${ending}`, base + ending];
  if (base.endsWith('C')) return [`${base}K${ending}`, base + ending];
  if (!/(^|[^AEIOU]|QU)[AEIOU][^AEIOUWXY]$/.test(base)) return [base + ending];
  const doubled = base + base.at(-1) + ending;
  // One syllable always doubles: HOPED is not from HOP.
  return /^(S?QU|[^AEIOUY]*)[AEIOU].$/.test(base) ? [doubled] : [doubled, base + ending];
}

function irregularFormsOf({ base, partOfSpeech }: Sense, irregular: IrregularForms): readonly string[] {
  const listed = irregular.get(partOfSpeech);
  const prefix = (partOfSpeech === 'verb' && !listed?.has(base) && VERB_PREFIX.exec(base)?.[0]) || '';
  return listed?.get(base.slice(prefix.length))?.map((form) => prefix + form) ?? [];
}

function regularFormsOf({ base, partOfSpeech, gloss }: Sense, isWord: (word: string) => boolean): string[] {
  switch (partOfSpeech) {
    case 'noun': {
      // An element has no Latin plural: CURIA is not from CURIUM.
      if (/\belement\b/.test(gloss)) return withS(base);
      const endings = IRREGULAR_PLURALS.filter(([pattern]) => pattern.test(base));
      return [...withS(base), ...endings.map(([pattern, ending]) => base.replace(pattern, ending))];
    }
    case 'verb':
      return [...withS(base), ...withEnding(base, 'ED'), ...withEnding(base, 'ING')];
    case 'adjective': {
      // Without a superlative, a word in ER is no comparative.
      const superlatives = withEnding(base, 'EST').filter(isWord);
      const comparatives = withEnding(base, 'ER').filter(isWord);
      return superlatives.length > 0 && comparatives.length > 0 ? [...comparatives, ...superlatives] : [];
    }
    default:
      return [];
  }
}

/** The plurals, tenses and degrees of a sense's word that are in the word list. */
export function inflectionsOf(sense: Sense, irregular: IrregularForms, isWord: (word: string) => boolean): string[] {
  const listed = irregularFormsOf(sense, irregular);
  // SEED is no past of SEE, nor BED of BE.
  const isFalsePast = (form: string): boolean => listed.length > 0 && form.length <= 4 && form.endsWith('ED');
  return [...listed, ...regularFormsOf(sense, isWord).filter((form) => !isFalsePast(form))].filter(isWord);
}
