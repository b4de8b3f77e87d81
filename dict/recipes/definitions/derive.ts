// Meanings that follow from a base word and a prefix or an ending, such as REWIN's "to win again".
import { withEnding, withS } from './inflect';
import type { Sense } from './sense';

/** What the rules need to know of the word list. */
export interface Vocabulary {
  isWord(word: string): boolean;
  isEveryday(word: string): boolean;
  inflectionsOf(sense: Sense): string[];
}

/** The base word in small letters, in the forms that a gloss needs. */
interface Wording {
  readonly word: string;
  readonly withArticle: string;
  readonly withS: string;
}

interface Rule {
  readonly from: string;
  readonly to: string;
  spell(base: string): string[];
  explain(base: Wording): string;
  /** The word must take this ending too, as a sign that it is the part of speech that the rule makes. */
  readonly takes?: 'S' | 'ING' | 'EST';
}

type Spelling = Rule['spell'];

const before =
  (prefix: string): Spelling =>
  (base) => [prefix + base];
const after =
  (ending: string): Spelling =>
  (base) => [...new Set([base + ending, base.replace(/([^AEIOU])Y$/, '$1I') + ending])];
/** A final E may stay before most vowels, as in LIKEABLE. */
const afterStem =
  (ending: string): Spelling =>
  (base) => [...withEnding(base, ending), ...(base.endsWith('E') ? [base + ending] : [])];
const asAdverb: Spelling = (base) =>
  after('LY')(base).map((word) => word.replace(/([^AEIOU])LELY$/, '$1LY').replace(/ICLY$/, 'ICALLY'));

const rule = (from: string, to: string, spell: Spelling, explain: Rule['explain'], takes?: Rule['takes']): Rule => ({
  from,
  to,
  spell,
  explain,
  takes,
});
const verbRule = (prefix: string, explain: Rule['explain']): Rule =>
  rule('verb', 'verb', before(prefix), explain, 'ING');

/** Where two rules spell one word, the earlier explains it. */
const RULES: readonly Rule[] = [
  verbRule('RE', ({ word }) => `to ${word} again`),
  verbRule('MIS', ({ word }) => `to ${word} wrongly`),
  verbRule('PRE', ({ word }) => `to ${word} beforehand`),
  verbRule('OUT', ({ word }) => `to ${word} more or better than another`),
  verbRule('OVER', ({ word }) => `to ${word} too much, or over something`),
  verbRule('UNDER', ({ word }) => `to ${word} too little, or under something`),
  verbRule('UP', ({ word }) => `to ${word} up`),
  verbRule('UN', ({ word }) => `the reverse of "to ${word}"`),
  rule(
    'verb',
    'noun',
    (base) => withEnding(base, 'ER'),
    ({ withS }) => `someone or something that ${withS}`,
    'S',
  ),
  rule('verb', 'adjective', afterStem('ABLE'), ({ word }) => `that one can ${word}`),
  rule('adjective', 'adverb', asAdverb, ({ withArticle }) => `in ${withArticle} way`),
  rule('adjective', 'noun', after('NESS'), ({ word }) => `the state of being ${word}`),
  rule('adjective', 'adjective', before('UN'), ({ word }) => `not ${word}`),
  rule('adjective', 'adjective', before('NON'), ({ word }) => `not ${word}`),
  rule('adjective', 'adjective', before('OVER'), ({ word }) => `too ${word}`),
  rule('adjective', 'adjective', before('SEMI'), ({ word }) => `partly ${word}`),
  rule('adjective', 'adjective', before('ULTRA'), ({ word }) => `extremely ${word}`),
  rule('adjective', 'adjective', afterStem('ISH'), ({ word }) => `somewhat ${word}`),
  rule('participle', 'adjective', before('UN'), ({ word }) => `not ${word}`),
  rule('participle', 'adverb', after('LY'), ({ withArticle }) => `in ${withArticle} way`),
  rule('noun', 'adjective', after('LESS'), ({ word }) => `having no ${word}`),
  rule('noun', 'adjective', after('LIKE'), ({ withArticle }) => `like ${withArticle}`),
  rule('noun', 'adjective', afterStem('ISH'), ({ withArticle }) => `rather like ${withArticle}`),
  rule('stuff', 'adjective', afterStem('Y'), ({ word }) => `like ${word}, or full of it`, 'EST'),
  rule('noun', 'noun', after('FUL'), ({ withArticle }) => `as much as ${withArticle} holds`, 'S'),
];

/** Shorter words are found inside many others by chance. */
const SHORTEST_RARE_BASE = 4;
const SHORTEST_BASE = 3;

function wordingOf({ base, isStuff }: Sense, isWord: Vocabulary['isWord']): Wording {
  const word = base.toLowerCase();
  const article = /^(?!uni|us[aeu]|eu|one)[aeiou]|^h(?:our|on[eo]|eir)/.test(word) ? 'an' : 'a';
  const forms = withS(base);
  return {
    word,
    withArticle: isStuff ? word : `${article} ${word}`,
    withS: (forms.find(isWord) ?? forms[0]).toLowerCase(),
  };
}

/** Some rules start from a participle, such as LOVED, or from a noun for stuff. */
function rolesOf(sense: Sense, { inflectionsOf }: Vocabulary): Sense[] {
  if (sense.isStuff) return [sense, { ...sense, partOfSpeech: 'stuff' }];
  if (sense.partOfSpeech !== 'verb') return [sense];
  const participles = inflectionsOf(sense).filter((form) => !form.endsWith('S'));
  return [sense, ...participles.map((base) => ({ ...sense, base, partOfSpeech: 'participle' }))];
}

/** Every meaning that a rule gives to a word of the list, the likelier first. A rare base word is explained too. */
export function deriveSenses(senses: readonly Sense[], vocabulary: Vocabulary): Sense[] {
  const { isWord, isEveryday } = vocabulary;
  const bases = senses
    .filter(({ base }) => base.length >= (isEveryday(base) ? SHORTEST_BASE : SHORTEST_RARE_BASE))
    .sort((one, other) => other.uses - one.uses)
    .flatMap((sense) => rolesOf(sense, vocabulary));
  return RULES.flatMap(({ from, to, spell, explain, takes }) => {
    const inflects = (word: string): boolean =>
      !takes || (takes === 'S' ? withS(word) : withEnding(word, takes)).some(isWord);
    return bases
      .filter(({ partOfSpeech }) => partOfSpeech === from)
      .flatMap((sense) =>
        spell(sense.base)
          .filter((word) => isWord(word) && inflects(word))
          .map((word): Sense => {
            const phrase = explain(wordingOf(sense, isWord));
            const isRare = !isEveryday(sense.base);
            const gloss = isRare ? `${phrase} (${sense.gloss})` : phrase;
            return { base: word, partOfSpeech: to, gloss, isModelWritten: isRare && sense.isModelWritten, uses: 0 };
          }),
      );
  });
}
