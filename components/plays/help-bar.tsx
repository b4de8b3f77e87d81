import type { JSX } from 'preact';
import { HELP_KINDS, type HelpKind } from '@/protocol/settings';
import { isFullListAskedFor, isKeptClose } from '@/session/help';
import { HELP_WORDING } from '../common/help-kinds';
import { useWorkspace } from '../workspace-context';

/** How much help the player wants in all games, and whether this one is kept close. */
export function HelpBar({ onFewer }: { onFewer(): void }): JSX.Element {
  const { state, dispatch, settings, changeSettings } = useWorkspace();
  const isClose = isKeptClose(state);
  const choose = (help: HelpKind): void => {
    dispatch({ type: 'fullListShown', isShown: false });
    dispatch({ type: 'hintsRevealed', count: 0 });
    if (help === 'best' && isClose) dispatch({ type: 'keptClose', isOn: false });
    changeSettings({ help });
  };
  if (isFullListAskedFor(state) && settings.help === 'best') {
    return (
      <p class="line help-bar">
        <button type="button" class="link fewer" onClick={onFewer}>
          <span aria-hidden="true">← </span>Back to the good words
        </button>
      </p>
    );
  }
  return (
    <p class="line help-bar">
      <label class="line grow">
        <span class="muted">Give me</span>
        <select value={settings.help} onChange={(event) => choose(event.currentTarget.value as HelpKind)}>
          {HELP_KINDS.map((help) => (
            <option key={help} value={help}>
              {HELP_WORDING[help].name}
            </option>
          ))}
        </select>
      </label>
      <label class="check" title="Suggests words that keep the two scores near each other, in this game only">
        <input
          type="checkbox"
          checked={isClose}
          onChange={(event) => dispatch({ type: 'keptClose', isOn: event.currentTarget.checked })}
        />
        Keep it close
      </label>
    </p>
  );
}
