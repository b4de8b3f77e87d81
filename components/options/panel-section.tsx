import type { JSX } from 'preact';
import type { Settings } from '@/protocol/settings';
import { Choice, DropDown, Section } from './controls';
import { useSettings } from './options-context';

export function PanelSection(): JSX.Element {
  const { settings, isLocked, failure, change } = useSettings();
  return (
    <Section title="Panel and board" isLocked={isLocked} failure={failure}>
      <Choice
        label="Show the first play as ghost tiles"
        checked={settings.ghostFirstPlay}
        onChange={(ghostFirstPlay) => change({ ghostFirstPlay })}
      >
        Violet tiles on the game’s board show where it goes, except while hints are on. When this is off, they show only
        for a play that you point at or pin.
      </Choice>
      <DropDown<Settings['smallBoard']>
        label="Small board"
        options={{ auto: 'Automatic', open: 'Open', folded: 'Folded to one line' }}
        value={settings.smallBoard}
        onChange={(smallBoard) => change({ smallBoard })}
      >
        The panel’s copy of the board. Automatic opens it when there is room, or when you need it.
      </DropDown>
      <DropDown<Settings['side']>
        label="Side of the window"
        options={{ left: 'Left', right: 'Right' }}
        value={settings.side}
        onChange={(side) => change({ side })}
      >
        To change the panel’s width, drag its inner edge.
      </DropDown>
      <Choice label="Collapse the panel" checked={settings.collapsed} onChange={(collapsed) => change({ collapsed })}>
        Only a small button stays beside the game until you click it.
      </Choice>
    </Section>
  );
}
