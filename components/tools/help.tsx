import type { JSX } from 'preact';
import { useAnswer } from '../hooks/use-answer';
import { useWorkspace } from '../workspace-context';

/** The browser binds these, and the player may have chosen other keys. */
const COMMANDS: Readonly<Record<string, string>> = {
  _execute_action: 'Show or hide the panel',
  'focus-panel': 'Move the keyboard to the panel',
};

const SHORTCUTS: readonly (readonly [keys: readonly string[], action: string])[] = [
  [['1', '2', '3', '4', '5'], 'Plays, Finder, Tiles, Words, Games'],
  [['↓', '↑'], 'Step through the plays'],
  [['Enter'], 'Pin one on the board'],
  [['D', '→'], 'Show its details'],
  [['U'], 'Show look-ahead’s new order'],
  [['X'], 'The game refused this word'],
  [['Esc'], 'Unpin, or leave a square'],
  [['S'], 'Best play or top score'],
  [['F'], 'Filters'],
  [['B'], 'Open or fold the small board'],
  [['H'], 'Hints on or off'],
  [['N'], 'Next hint'],
  [['?'], 'This list'],
];

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  const { listShortcuts, openPage } = useWorkspace().host;
  const { value: bound } = useAnswer(listShortcuts ? { scope: 'shortcuts', ask: listShortcuts } : null);
  return (
    <section class="stack scrolls padded help" aria-label="Keyboard shortcuts" tabIndex={-1}>
      <h2>Keyboard shortcuts</h2>
      <dl class="shortcuts">
        {listShortcuts &&
          Object.entries(COMMANDS).map(([name, action]) => (
            <div key={name}>
              <dt>{bound && (bound[name] ? <kbd>{bound[name]}</kbd> : 'No key')}</dt>
              <dd>{action}</dd>
            </div>
          ))}
        {SHORTCUTS.map(([keys, action]) => (
          <div key={action}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
      {listShortcuts && (
        <p>
          <button type="button" class="link" onClick={() => openPage('shortcuts')}>
            Change the first two in the browser
          </button>
        </p>
      )}
      <h2>Correcting the board</h2>
      <p>
        Click a square or a rack tile, or press <kbd>Enter</kbd> on it, and type its letter. On the small board, the
        arrow keys move, <kbd>Space</kbd> makes a tile a blank, and <kbd>Delete</kbd> clears it.
      </p>
      <p class="muted">The game gets none of the keys that you press in the panel.</p>
      <p>
        <button type="button" class="button" onClick={onClose}>
          Back
        </button>
      </p>
    </section>
  );
}
