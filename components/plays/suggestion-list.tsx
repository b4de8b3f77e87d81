import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Position } from '@/game/position';
import type { Reading } from '@/game/reading';
import { hasModifier } from '../common/keys';
import type { Plays } from '../hooks/use-plays';
import { useScopedState } from '../hooks/use-scoped-state';
import { useServices } from '../services';
import type { Row } from './rows';
import { SuggestionRow } from './suggestion-row';
import { useShownAdvice } from './use-shown-advice';

interface Props {
  readonly plays: Plays;
  readonly rows: readonly Row[];
  readonly position: Position;
  readonly reading: Reading;
  readonly pinnedKey: string | null;
  onPoint(row: Row | null): void;
  onPin(row: Row | null): void;
}

/** While `isHeld`, rows keep their places and only their figures change. */
function useSteadyRows(rows: readonly Row[], listKey: string, isHeld: boolean): readonly Row[] {
  const shown = useRef({ rows, listKey });
  const held = isHeld && shown.current.listKey === listKey ? shown.current.rows : null;
  const refreshed = held?.map((row) => ({
    ...row,
    ratedMove: rows.find(({ key }) => key === row.key)?.ratedMove ?? row.ratedMove,
  }));
  shown.current = { rows: refreshed ?? rows, listKey };
  return shown.current.rows;
}

export function SuggestionList({ plays, rows, position, reading, pinnedKey, onPoint, onPin }: Props): JSX.Element {
  const { changeWord, preferences } = useServices();
  const scroller = useRef<HTMLDivElement>(null);
  const [hasPointer, setHasPointer] = useState(false);
  const [hasKeyboard, setHasKeyboard] = useState(false);
  const [expanded, setExpanded] = useScopedState<string | null>(JSON.stringify(position), null);
  const shown = useSteadyRows(rows, plays.listKey, hasPointer || hasKeyboard);
  const { analysis, isRunning } = plays.refinement;
  useShownAdvice(plays.listKey, shown[0]?.key, preferences.settings.ranking, isRunning ? undefined : analysis);
  const toggleDetails = ({ key }: Row): void => setExpanded(expanded === key ? null : key);

  useLayoutEffect(() => {
    scroller.current?.querySelector('.expanded')?.scrollIntoView({ block: 'nearest' });
  }, [expanded]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const buttons = [...(scroller.current?.querySelectorAll<HTMLElement>('[data-suggestion]') ?? [])];
    const index = buttons.findIndex((button) => button.closest('li')?.contains(event.target as Node));
    if (index < 0 || hasModifier(event)) return;
    const row = shown[index];
    const target = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: buttons.length - 1 }[event.key];
    if (target !== undefined) buttons[target]?.focus();
    else if (event.key.toLowerCase() === 'd') toggleDetails(row);
    else if (event.key.toLowerCase() === 'x' && row.play) changeWord(row.play.words[0].word, 'refuse');
    else return;
    event.preventDefault();
  };

  return (
    <div
      ref={scroller}
      class="list"
      onPointerEnter={() => setHasPointer(true)}
      onPointerLeave={() => setHasPointer(false)}
    >
      <ol
        aria-label="Suggestions"
        onKeyDown={onKeyDown}
        onFocusIn={(event) => setHasKeyboard((event.target as Element).matches(':focus-visible'))}
        onFocusOut={() => setHasKeyboard(false)}
      >
        {shown.map((row) => (
          <SuggestionRow
            key={row.key}
            row={row}
            position={position}
            reading={reading}
            isPinned={row.key === pinnedKey}
            isExpanded={row.key === expanded}
            onPoint={(isPointed) => onPoint(isPointed ? row : null)}
            onPin={() => onPin(row.key === pinnedKey ? null : row)}
            onExpand={() => toggleDetails(row)}
          />
        ))}
      </ol>
      {plays.hasMore && (
        <button type="button" class="button more" onClick={plays.showMore}>
          Show more
        </button>
      )}
    </div>
  );
}
