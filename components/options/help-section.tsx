import type { JSX } from 'preact';
import { HELP_KINDS } from '@/protocol/settings';
import { HELP_WORDING } from '../common/help-kinds';
import { Choice, Section } from './controls';
import { useSettings } from './options-context';

export function HelpSection(): JSX.Element {
  const { settings, isLocked, failure, change } = useSettings();
  return (
    <Section title="How much help" isLocked={isLocked} failure={failure}>
      <div class="stack" role="radiogroup" aria-label="Kind of help">
        {HELP_KINDS.map((help) => (
          <Choice
            key={help}
            group="help"
            label={HELP_WORDING[help].name}
            checked={settings.help === help}
            onChange={() => change({ help })}
          >
            {HELP_WORDING[help].about}
          </Choice>
        ))}
      </div>
      <Choice
        label="Mark my moves"
        checked={settings.marksMoves || settings.help === 'best'}
        disabled={settings.help === 'best'}
        onChange={(marksMoves) => change({ marksMoves })}
      >
        Says whether there was a better everyday word than yours. With the best play, moves are always marked against
        it.
      </Choice>
      <Choice
        label="Automatic suggestions"
        checked={settings.automatic}
        onChange={(automatic) => change({ automatic })}
      >
        Suggest plays at every turn. When this is off, they wait until you choose “Suggest plays”.
      </Choice>
    </Section>
  );
}
