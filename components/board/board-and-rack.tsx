import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Square } from '@/game/board';
import type { Reading } from '@/game/reading';
import { type ReaderName, wasRead } from '@/protocol/read-status';
import type { SquareChange } from '@/protocol/remembered-game';
import type { Situation } from '@/session/situation';
import type { CalloutAction } from '../common/callout';
import { classes } from '../common/classes';
import { Icon } from '../common/icon';
import { useShortcuts } from '../common/keys';
import { useFocusRequest } from '../common/use-focus-request';
import type { Preview } from '../hooks/use-preview';
import { useWorkspace } from '../workspace-context';
import { MiniBoard } from './mini-board';
import { Rack } from './rack';
import { SquareEditor } from './square-editor';
import { useBoardFold } from './use-board-fold';

const READER_LABELS: Readonly<Record<ReaderName, string>> = {
  'web-client': 'Read from the web client',
  'game-object': 'Read from the game’s list of moves',
  canvas: 'Read from the page’s canvas',
  elements: 'Read from the page’s elements',
  capture: 'Read by tab capture',
  picture: 'Read from your screenshot',
  typed: 'Typed by you',
  remembered: 'From your games',
  sample: 'A sample, which is not kept',
};

/** The state of the reading in a word or two, and whether it calls for the player's attention. */
function stateOf(
  { isChanging, problems, miscount, hasCorrections, reader, isGameUnknown }: Situation,
  reading: Reading,
): [string, boolean] {
  const unsureCount = reading.unsure.length + reading.unsureRack.length;
  if (isChanging) return ['Reading…', false];
  if (isGameUnknown) return ['No scores', true];
  if (problems.length > 0 || miscount) return ['Check it', true];
  if (reading.rack === null) return ['No rack', true];
  if (unsureCount > 0) return [`${unsureCount} unsure`, true];
  return [hasCorrections ? 'Corrected' : wasRead(reader) ? 'Board read' : 'Board', false];
}

interface Props {
  readonly situation: Situation;
  readonly reading: Reading;
  readonly preview: Preview;
  readonly selected: Square | null;
  readonly isInPage: boolean;
  readonly isActive: boolean;
  readonly allowHost: CalloutAction | undefined;
  onSelect(square: Square | null): void;
  onFilter?(square: Square): void;
}

/** What was read: the small board, which folds away, and one line with the rack and the state of the reading. */
export function BoardAndRack(props: Props): JSX.Element {
  const { situation, reading, preview, selected, isInPage, isActive, allowHost, onSelect, onFilter } = props;
  const { state, dispatch, settings } = useWorkspace();
  const root = useRef<HTMLDivElement>(null);
  const focus = useFocusRequest(root);
  const [isUnfolded, toggle] = useBoardFold(situation);
  const isOpen = isUnfolded || !isInPage;
  const toggleByKey = (): void => {
    toggle();
    focus('[role=gridcell][tabindex="0"]', '.fold');
  };
  useShortcuts(root, isActive && isInPage ? { b: toggleByKey } : {});

  const correct = (square: Square, change: SquareChange): void => dispatch({ type: 'squareCorrected', square, change });
  const [stateText, needsAttention] = stateOf(situation, reading);
  const { reader, hasCorrections, isStandIn } = situation;
  const { rackChoice } = state.page;
  const canSwitch = isOpen && reading.rackChoices !== undefined && rackChoice !== null;
  const links = [
    hasCorrections && isOpen && { label: 'Undo last correction', run: () => dispatch({ type: 'correctionUndone' }) },
    isStandIn && !isInPage && { label: 'Clear', run: () => dispatch({ type: 'boardGiven', source: null }) },
    canSwitch && { label: 'Use the other rack', run: () => dispatch({ type: 'rackChosen', index: 1 - rackChoice }) },
    !isStandIn && allowHost,
  ].filter((link) => !!link);
  const marks = {
    preview: preview.tiles,
    laid: situation.unsubmitted,
    highlighted: preview.highlighted,
    opened: preview.opened,
    faulty: situation.problems.flatMap(({ squares = [] }) => squares),
    corrected: situation.correctedSquares,
  };

  return (
    <div
      ref={root}
      class={classes('board-and-rack stack', isInPage && isOpen && 'unfolded', situation.isChanging && 'changing')}
    >
      <div class="numbered-board" hidden={!isOpen}>
        <MiniBoard
          reading={reading}
          marks={marks}
          selected={isOpen ? selected : null}
          onSelect={onSelect}
          onCorrect={correct}
        />
      </div>
      <div class="rack-line">
        <Rack
          reading={reading}
          used={preview.used}
          isOneControl={settings.help !== 'best'}
          onCorrect={(tiles) => dispatch({ type: 'rackCorrected', tiles })}
        />
        {isInPage && (
          <button
            type="button"
            class={classes('fold', needsAttention ? 'warnings' : 'muted')}
            aria-label={`Small board: ${stateText}`}
            aria-expanded={isOpen}
            title={reader ? READER_LABELS[reader] : undefined}
            onClick={toggle}
          >
            {stateText}
            <Icon name="details" />
          </button>
        )}
      </div>
      {reader && (isOpen || links.length > 0) && (
        <p class="line wraps source">
          {isOpen && <span class="muted grow">{READER_LABELS[reader]}</span>}
          {links.map(({ label, run }) => (
            <button key={label} type="button" class="link" onClick={run}>
              {label}
            </button>
          ))}
        </p>
      )}
      {isOpen && selected && (
        <SquareEditor
          reading={reading}
          square={selected}
          onCorrect={(change) => correct(selected, change)}
          onFilter={onFilter && (() => onFilter(selected))}
          onSelect={onSelect}
        />
      )}
    </div>
  );
}
