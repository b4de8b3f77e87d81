import type { JSX } from 'preact';
import { HELP_WORDING } from '../common/help-kinds';
import { isTouchScreen } from '../common/touch';
import { useAnswer } from '../hooks/use-answer';
import { TERMS, TermList } from '../plays/terms';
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
  [['X'], 'Remove a word that the game won’t take'],
  [['Esc'], 'Unpin, or leave a square'],
  [['S'], 'Best play or top score'],
  [['F'], 'Filters'],
  [['B'], 'Open or fold the small board'],
  [['H'], 'Hints in place of the full list'],
  [['N'], 'Next hint'],
  [['W'], 'What if? Try any play'],
  [['←', '→'], 'Step through a review'],
  [['?'], 'This help'],
];

const HELP_TERMS = {
  ...Object.fromEntries(Object.values(HELP_WORDING).map(({ name, about }) => [name, about])),
  'Keep it close': 'For one game, words that keep the two scores near each other.',
};

function Shortcuts(): JSX.Element {
  const { listShortcuts, openPage, gamePage } = useWorkspace().host;
  const { value: bound } = useAnswer(listShortcuts ? { scope: 'shortcuts', ask: listShortcuts } : null);
  return (
    <>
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
      {gamePage && <p class="muted">The game gets none of the keys that you press in the panel.</p>}
    </>
  );
}

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <section class="stack scrolls padded help" aria-label="Help" tabIndex={-1}>
      <h2>How it works</h2>
      <p>
        It reads your board and your tiles, and suggests words. Violet tiles show where a word goes. You lay the tiles
        yourself.
      </p>
      <h2>How much help</h2>
      <TermList terms={HELP_TERMS} />
      <h2>If the game won’t take a word</h2>
      <p>That costs no turn. Remove the word, with the link under it, and it is never suggested again.</p>
      <h2>If a tile is misread</h2>
      {isTouchScreen() ? (
        <p>Tap it, on the board or the rack, and then its letter. The arrows move to the square beside it.</p>
      ) : (
        <p>
          Click it, on the small board or the rack, and choose or type its letter. <kbd>Space</kbd> makes it a blank,
          and <kbd>Delete</kbd> clears it. If no board is read, paste a screenshot here.
        </p>
      )}
      <h2>Is it fair?</h2>
      <p>
        Your opponent sees only the words that you play, so it is fair to tell them. A helper may break the game’s
        terms.
      </p>
      <details>
        <summary>Words in the full list</summary>
        <TermList terms={{ ...TERMS, Value: 'The score, plus what the tiles kept and the board are worth.' }} />
      </details>
      {!isTouchScreen() && (
        <details>
          <summary>Keyboard shortcuts</summary>
          <Shortcuts />
        </details>
      )}
      <p>
        <button type="button" class="button" onClick={onClose}>
          Back
        </button>
      </p>
    </section>
  );
}
