import type { JSX } from 'preact';
import { BUILT_IN_DICTIONARIES, type BuiltInDictionary } from '@/protocol/words';
import { capitalise, countOf } from '@/utils/wording';
import { useAnswer } from '../hooks/use-answer';
import { Choice, Section } from './controls';
import { useOptions, useSettings } from './options-context';

const PURPOSES: Readonly<Record<BuiltInDictionary, string>> = {
  current: 'Our best estimate of the words that the game accepts today. Those that it may refuse are marked.',
  standard: 'The game’s own list of about 2012, as fans pieced it together. It lacks newer words, such as OK.',
  extended: 'Adds many rare words. The game refuses most of those, so they are marked.',
  everyday: 'Suggests only everyday words. Any other word that a play forms may come from Current.',
};

interface BuiltInProps {
  readonly name: BuiltInDictionary;
  readonly checked: boolean;
  onChange(): void;
}

function BuiltInChoice({ name, checked, onChange }: BuiltInProps): JSX.Element {
  const { storage } = useOptions();
  const count = useAnswer({ scope: name, ask: () => storage.countWords(name) }).value;
  const size = typeof count === 'number' ? countOf(count, 'word') : undefined;
  return (
    <Choice group="dictionary" label={capitalise(name)} aside={size} checked={checked} onChange={onChange}>
      {count === null ? 'This dictionary is damaged. Install Words with Hints again to mend it.' : PURPOSES[name]}
    </Choice>
  );
}

export function DictionarySection(): JSX.Element {
  const { settings, isLocked, failure, change } = useSettings();
  const { imported } = useOptions();
  const { dictionary, addImported } = settings;
  return (
    <Section title="Dictionary" isLocked={isLocked} failure={failure}>
      {BUILT_IN_DICTIONARIES.map((name) => (
        <BuiltInChoice
          key={name}
          name={name}
          checked={dictionary === name}
          onChange={() => change({ dictionary: name })}
        />
      ))}
      <Choice
        group="dictionary"
        label="My own list"
        aside={imported ? countOf(imported.wordCount, 'word') : undefined}
        checked={dictionary === 'own'}
        disabled={!imported}
        onChange={() => change({ dictionary: 'own' })}
      >
        {imported ? 'Only the words of your imported list.' : 'Import one under “Your word list” to choose it here.'}
      </Choice>
      {imported && dictionary !== 'own' && (
        <Choice label="Add my list on top" checked={addImported} onChange={(isOn) => change({ addImported: isOn })}>
          Play with {capitalise(dictionary)} and your imported list together.
        </Choice>
      )}
      <Choice label="Sure words only" checked={settings.sureOnly} onChange={(sureOnly) => change({ sureOnly })}>
        Leave out the plays that are marked “may be refused”. A refused word costs no turn, so they are worth a try.
      </Choice>
    </Section>
  );
}
