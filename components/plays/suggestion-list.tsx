import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Position } from '@/game/position';
import type { Reading } from '@/game/reading';
import type { Plays, ShownList } from '@/session/plays';
import type { Row } from '@/session/rows';
import { classes } from '../common/classes';
import { hasModifier } from '../common/keys';
import { WhatIfLink } from '../explore/what-if-link';
import type { Preview } from '../hooks/use-preview';
import { useScopedState } from '../hooks/use-scoped-state';
import { useWorkspace } from '../workspace-context';
import { headingOf } from './measure';
import { explainFirst, warnOfStuckTiles } from './reasons';
import { SuggestionRow } from './suggestion-row';
import { TERMS, TermList } from './terms';

interface Props {
  readonly plays: Plays;
  readonly list: ShownList;
  readonly position: Position;
  readonly reading: Reading;
  readonly preview: Preview;
}

/** A link or look-ahead's state takes the place of the word column's heading, so that no row moves for it. */
function PlayHeading({ plays }: Pick<Props, 'plays'>): JSX.Element {
  const { dispatch } = useWorkspace();
  if (!plays.hasUpdate)
    return (
      <span class="line">
        <span aria-hidden="true" title={plays.isLookingAhead ? TERMS['Thinking…'] : undefined}>
          {plays.isLookingAhead ? 'Thinking…' : 'Play'}
        </span>
        <WhatIfLink />
      </span>
    );
  // The link is no stop for Tab, since U shows the new order.
  return (
    <button type="button" class="link" tabIndex={-1} onClick={() => dispatch({ type: 'newOrderAccepted' })}>
      Show new order
    </button>
  );
}

export function SuggestionList({ plays, list, position, reading, preview }: Props): JSX.Element {
  const { dispatch, host, moveWord } = useWorkspace();
  const { rows } = list;
  const scroller = useRef<HTMLDivElement>(null);
  const [hasPointer, setHasPointer] = useState(false);
  const [hasKeyboard, setHasKeyboard] = useState(false);
  const [expanded, setExpanded] = useScopedState<string | null>(`${position.board} ${position.rack}`, null);
  const [focused, setFocused] = useScopedState<string | null>(plays.listKey, null);
  const [areTermsShown, setTermsShown] = useState(false);
  const tabStop = rows.find(({ key }) => key === focused) ?? rows[0];
  const toggleDetails = ({ key }: Row): void => setExpanded(expanded === key ? null : key);

  // The browser may miss that the pointer left for the game's frame, and then reports it entering any row that moves.
  const isPointerInGame = useRef(false);
  const latestPreview = useRef(preview);
  latestPreview.current = preview;
  const isInUse = hasPointer || hasKeyboard;
  useLayoutEffect(() => {
    if (!isInUse) return;
    dispatch({ type: 'listHeld', isHeld: true });
    return () => dispatch({ type: 'listHeld', isHeld: false });
  }, [isInUse]);
  useLayoutEffect(() => {
    let isListening = hasPointer;
    if (hasPointer) {
      host.gamePage?.onPointerInGame(() => {
        if (!isListening) return;
        isPointerInGame.current = true;
        setHasPointer(false);
        latestPreview.current.point(null);
      });
    }
    return () => {
      isListening = false;
    };
  }, [hasPointer]);
  // The browser would keep the row that stood first in its place, and so scroll a new first row out of view.
  const isNew = useRef(true);
  useLayoutEffect(() => {
    // Scrolling forces a layout, and a new list is at its top already.
    if (!isNew.current) scroller.current?.scrollTo(0, 0);
    isNew.current = false;
  }, [position.rack, rows[0].key, list.isAnalysed]);
  useLayoutEffect(() => {
    scroller.current?.querySelector('.expanded')?.scrollIntoView({ block: 'nearest' });
  }, [expanded]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const buttons = [...(scroller.current?.querySelectorAll<HTMLElement>('[data-suggestion], .more') ?? [])];
    const index = buttons.findIndex((button) => (button.closest('li') ?? button).contains(event.target as Node));
    if (index < 0 || hasModifier(event)) return;
    const row: Row | undefined = rows[index];
    const key = event.key.toLowerCase();
    const target = { arrowdown: index + 1, arrowup: index - 1, home: 0, end: rows.length - 1 }[key];
    if (target !== undefined) buttons[target]?.focus();
    else if (key === 'u') dispatch({ type: 'newOrderAccepted' });
    else if (row && (key === 'd' || key === (row.key === expanded ? 'arrowleft' : 'arrowright'))) toggleDetails(row);
    else if (key === 'x' && row?.play) moveWord(row.play.words[0].word, 'removed');
    else return;
    event.preventDefault();
  };

  const reason = explainFirst(rows, list, position);
  const stuck = plays.advice ? warnOfStuckTiles(plays.advice.stuckTiles, position).join(' ') : '';
  const [heading, meaning] = headingOf(list, position) ?? [];
  const terms: Readonly<Record<string, string>> = { ...(heading && { [heading]: `${meaning}.` }), ...TERMS };
  // The help has the same terms, so these are no stops for Tab.
  const termButton = (term: string, className?: string): JSX.Element => (
    <button
      type="button"
      class={className}
      tabIndex={-1}
      title={terms[term]}
      aria-label={`What “${term}” means`}
      aria-expanded={areTermsShown}
      onClick={() => setTermsShown(!areTermsShown)}
    >
      {term}
    </button>
  );
  return (
    <>
      {stuck && <p class="reason warnings">{stuck}</p>}
      {reason && <p class="reason">{reason}</p>}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the buttons inside it. */}
      <div
        class={classes('suggestions', !heading && 'by-score')}
        onPointerEnter={() => setHasPointer(true)}
        onPointerMove={() => setHasPointer(true)}
        onPointerLeave={() => setHasPointer(false)}
        onKeyDown={onKeyDown}
        onFocusIn={(event) => setHasKeyboard((event.target as Element).matches(':focus-visible'))}
        onFocusOut={() => setHasKeyboard(false)}
      >
        <div class="cells headings">
          {termButton('Score')}
          <PlayHeading plays={plays} />
          {termButton('Keeps')}
          {heading && termButton(heading, 'measure')}
        </div>
        {areTermsShown && <TermList terms={terms} />}
        <div class="progress">
          {plays.isLookingAhead && <progress aria-label="Looking ahead" value={plays.lookAheadProgress} />}
        </div>
        <div class="whole-rows">
          <div ref={scroller} class="list">
            <ol aria-label="Suggestions">
              {rows.map((row) => (
                <SuggestionRow
                  key={row.key}
                  row={row}
                  kind={list}
                  position={position}
                  reading={reading}
                  isTabStop={row === tabStop}
                  isPinned={[row, ...row.folded].some(({ key }) => key === preview.pinnedKey)}
                  preview={preview}
                  isExpanded={row.key === expanded}
                  onPoint={(isPointed) => preview.point(isPointed ? row : null)}
                  onEnter={() => isPointerInGame.current || preview.point(row)}
                  onMove={() => {
                    if (isPointerInGame.current) preview.point(row);
                    isPointerInGame.current = false;
                  }}
                  onFocus={() => setFocused(row.key)}
                  onPin={() => preview.pin(row.key === preview.pinnedKey ? null : row)}
                  onExpand={() => toggleDetails(row)}
                />
              ))}
            </ol>
            {plays.hasMore && (
              <button
                type="button"
                class="link more"
                tabIndex={-1}
                onClick={() => dispatch({ type: 'moreRowsRequested' })}
              >
                Show more
              </button>
            )}
          </div>
        </div>
      </div>
    </>
  );
}
