import type { JSX } from 'preact';
import { RULES } from '@/game/rule-sets';
import type { RulesId } from '@/game/rules';
import type { DictionarySettings } from '@/protocol/settings';
import { type BuiltInDictionary, defaultDictionaryOf, GAME_WORDS } from '@/protocol/words';
import { capitalise, countOf, listOf } from '@/utils/wording';
import { useAnswer } from '../hooks/use-answer';
import { Choice, Section } from './controls';
import { useOptions, useSettings } from './options-context';

function purposeOf(name: BuiltInDictionary, rules: RulesId): string {
  const { hasEvidence, twoLetterWords } = GAME_WORDS[rules];
  switch (name) {
    case 'current':
      return 'Our best estimate of the words that the game accepts today. Those that it may refuse are marked.';
    case 'standard':
      return twoLetterWords
        ? `The nearest to the North American list. Its two-letter words are put right: ${listOf(twoLetterWords.added)} are in, and ${listOf(twoLetterWords.removed)} are out.`
        : 'The game’s own list of about 2012, as fans pieced it together. It lacks newer words, such as OK.';
    case 'extended':
      return hasEvidence
        ? 'Adds many rare words. The game refuses most of those, so they are marked.'
        : 'Adds many rare and British words. Most of those are not allowed in North American games, and they are not marked.';
    case 'everyday':
      return `Suggests only everyday words. Any other word that a play forms may come from ${capitalise(defaultDictionaryOf(rules))}.`;
  }
}

interface BuiltInProps {
  readonly name: BuiltInDictionary;
  readonly checked: boolean;
  onChange(): void;
}

function BuiltInChoice({ name, checked, onChange }: BuiltInProps): JSX.Element {
  const { storage, rules } = useOptions();
  const count = useAnswer({ scope: `${name} ${rules}`, ask: () => storage.countWords(name, rules) }).value;
  const size = typeof count === 'number' ? countOf(count, 'word') : undefined;
  return (
    <Choice group="dictionary" label={capitalise(name)} aside={size} checked={checked} onChange={onChange}>
      {count === null
        ? 'This dictionary is damaged. Install Words with Hints again to mend it.'
        : purposeOf(name, rules)}
    </Choice>
  );
}

export function DictionarySection(): JSX.Element {
  const { storage, rules, words } = useOptions();
  const { settings, isLocked, failure, save, change } = useSettings();
  const choose = (fields: Partial<DictionarySettings>): void => void save(storage.chooseDictionary(fields, rules));
  const { imported } = words.ownWords.value;
  const { dictionary, addImported } = words.settings.value;
  const { dictionaries, officialLists, hasEvidence } = GAME_WORDS[rules];
  return (
    <Section title="Dictionary" isLocked={isLocked} failure={failure}>
      {officialLists && (
        <p class="muted">
          The built-in dictionaries are near {RULES[rules].name}’s official list, but not the same. That list (
          {officialLists}) is not free to include. If you own it, import it below.
        </p>
      )}
      {dictionaries.map((name) => (
        <BuiltInChoice
          key={name}
          name={name}
          checked={dictionary === name}
          onChange={() => choose({ dictionary: name })}
        />
      ))}
      <Choice
        group="dictionary"
        label="My own list"
        aside={imported ? countOf(imported.wordCount, 'word') : undefined}
        checked={dictionary === 'own'}
        disabled={!imported}
        onChange={() => choose({ dictionary: 'own' })}
      >
        {imported ? 'Only the words of your imported list.' : 'Import one under “Your word list” to choose it here.'}
      </Choice>
      {imported && dictionary !== 'own' && (
        <Choice label="Add my list on top" checked={addImported} onChange={(isOn) => choose({ addImported: isOn })}>
          Play with {capitalise(dictionary)} and your imported list together.
        </Choice>
      )}
      {hasEvidence && (
        <Choice label="Sure words only" checked={settings.sureOnly} onChange={(sureOnly) => change({ sureOnly })}>
          Leave out the plays that are marked “may be refused”. A refused word costs no turn, so they are worth a try.
        </Choice>
      )}
    </Section>
  );
}
