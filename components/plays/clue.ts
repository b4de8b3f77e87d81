import leven from 'leven';
import type { Definition } from '@/protocol/words';
import { countOf } from '@/utils/wording';

const MASK = '…';
const wordSet = (words: string): ReadonlySet<string> => new Set(words.toUpperCase().split(/\s+/));

/** These turn up inside many words by chance. */
const SMALL_WORDS = wordSet('a an and are as at be by for from in is it its not of on one or that the to up who with');
/** A gloss that is left with only these and small words tells nothing. */
const VAGUE_WORDS = wordSet(`
  act any archaic being can cause characteristic characterized dialect especially has having informal into like make
  manner person pertaining quality rather related relating resembling Scots slang someone something state very way`);

/** A clause such as "the plural of ovum" is about the spelling. */
const ABOUT_SPELLING = /\b(?:plural|past(?: tense| form| participle)?|spelling|abbreviation) of\b|\bshort for\b/;
/** EF is "the letter F", and SIX "the number 6". */
const SYMBOL = /\b[A-Z]+\b|(?<=number )\d+/g;
const ENDING = /(?<=...)(?:NESS|LESS|ING|EST|ED|ER|LY|(?<![SU])S)$/;

/** Evens out spellings of one sound, so that KADI is like CADI. */
const soundOf = (word: string): string =>
  word.replaceAll('PH', 'F').replace(/[CQ]/g, 'K').replaceAll('Z', 'S').replaceAll('Y', 'I').replace(/(.)\1/g, '$1');

interface Spelling {
  readonly word: string;
  readonly sound: string;
  /** The sound without its vowels, which differ between SING and SONG. A first vowel is kept as A. */
  readonly outline: string;
  /** The word with and without its ending, each without a last vowel. */
  readonly stems: readonly string[];
}

function spellingOf(word: string): Spelling {
  const sound = soundOf(word);
  const stem = word.replace(/(?<=..)(?:NESS|ING|ES|ED|ER|LY|S)$/, '');
  return {
    word,
    sound,
    outline: sound[0].replace(/[EIOU]/, 'A') + sound.slice(1).replace(/[AEIOUHW]/g, ''),
    stems: [...new Set([word, stem, word.replace(/(?<=...)S$/, '')].map((text) => text.replace(/(?<=...)[EIY]$/, '')))],
  };
}

/** Two letters are a part of another word only at its edge. */
const holds = ({ word, sound }: Spelling, { stems }: Spelling): boolean =>
  stems.some((stem) => {
    if (stem.length <= 2) return word.startsWith(stem) || word.endsWith(stem);
    const stemSound = soundOf(stem);
    return word.includes(stem) || (stemSound.length > 2 && sound.includes(stemSound));
  });

/** One holds the other, as with a compound or a short form, or they start alike and are spelled nearly alike. */
function areRelated(form: Spelling, other: Spelling): boolean {
  if (holds(other, form) || (other.word.length > 2 && holds(form, other))) return true;
  if (form.outline[0] !== other.outline[0]) return false;
  const mostChanges = Math.min(form.word.length, other.word.length) > 4 ? 2 : 1;
  return (
    form.outline === other.outline ||
    form.word.slice(0, 4) === other.word.slice(0, 4) ||
    leven(form.sound, other.sound) <= mostChanges
  );
}

/** The words of a gloss that would give one of the forms away. */
function findTelltales(forms: readonly string[], words: readonly string[]): Set<string> {
  const initials = words.map((word) => word[0]).join('');
  const isPart = (text: string): boolean => text === '' || words.includes(text) || SMALL_WORDS.has(text);
  // ONTO is made of two small words, but HAND only happens to hold one.
  const isHalfOf = (form: string, word: string): boolean =>
    (form.startsWith(word) && isPart(form.slice(word.length))) ||
    (form.endsWith(word) && isPart(form.slice(0, -word.length)));
  const spellings = words.filter((word) => !SMALL_WORDS.has(word)).map(spellingOf);
  return new Set(
    forms.map(spellingOf).flatMap((form) => {
      const acronymAt = form.word.length > 2 ? initials.indexOf(form.word) : -1;
      return [
        ...spellings.filter((other) => areRelated(form, other)).map(({ word }) => word),
        ...words.filter((word) => isHalfOf(form.word, word)),
        ...(acronymAt < 0 ? [] : words.slice(acronymAt, acronymAt + form.word.length)),
      ];
    }),
  );
}

const wordsIn = (text: string): string[] => text.toUpperCase().match(/[A-Z]+/g) ?? [];

/** Null where nothing useful is left. */
function maskedGloss(word: string, { base, gloss }: Definition): string | null {
  const meaning = gloss
    .split('; ')
    .filter((clause) => !ABOUT_SPELLING.test(clause))
    .join('; ')
    .replace(SYMBOL, MASK);
  const telltales = findTelltales([...new Set([word, base.toUpperCase()])], wordsIn(meaning));
  const clauses = meaning
    .replace(/[a-z]+/gi, (other) => (telltales.has(other.toUpperCase()) ? MASK : other))
    .split('; ');
  const isUseful = (clause: string): boolean =>
    wordsIn(clause).some((other) => !SMALL_WORDS.has(other) && !VAGUE_WORDS.has(other));
  // A bracket may run over several clauses, and must be closed.
  const kept = clauses.filter((clause) => !clause.includes(MASK) || isUseful(clause) || /[()]/.test(clause));
  return kept.some(isUseful) ? kept.join('; ').replace(/\.$/, '') : null;
}

/** The word's meaning, with the word and its relatives left out. Failing that, its kind and length must do. */
export function clueOf(word: string, definition: Definition | null | undefined): string {
  const length = countOf(word.length, 'letter');
  if (!definition) return `it has ${length}, and no definition is at hand`;
  const { base, partOfSpeech } = definition;
  const gloss = maskedGloss(word, definition);
  const ending = ENDING.exec(word)?.[0];
  // The gloss of a base word would not lead to a longer form of it.
  const shape = ending && (!gloss || base.toUpperCase() !== word) ? `${length}, ending in -${ending}` : length;
  return gloss
    ? `${gloss} (${partOfSpeech}, ${shape})`
    : `it is ${/^[aeiou]/.test(partOfSpeech) ? 'an' : 'a'} ${partOfSpeech} of ${shape}`;
}
