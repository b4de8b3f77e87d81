import type { JSX } from 'preact';
import { scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import type { Reading } from '@/game/reading';
import { titleOfAction } from '@/session/action-names';
import { dependsOnDoubt } from '@/session/doubt';
import { describePlace, type Row } from '@/session/rows';
import { countOf } from '@/utils/wording';
import { classes } from '../common/classes';
import { Icon } from '../common/icon';
import { isPointing } from '../common/touch';
import { sourcesOf, WordLetters } from '../common/word-letters';
import type { Preview } from '../hooks/use-preview';
import { Details } from './details';
import { describeMeasure, formatMeasure, isToTheEnd, type ListKind } from './measure';
import { notesOn } from './reasons';
import { TERMS } from './terms';

interface Props {
  readonly row: Row;
  readonly kind: ListKind;
  readonly position: Position;
  readonly reading: Reading;
  /** The list is one stop for Tab, and this row is it. */
  readonly isTabStop: boolean;
  readonly isPinned: boolean;
  readonly isExpanded: boolean;
  onPoint(isPointed: boolean): void;
  /** The pointer enters the row, or moves within it. */
  onEnter(): void;
  onMove(): void;
  onFocus(): void;
  onPin(): void;
  /** For the plays that are folded into the row. */
  readonly preview: Preview;
  onExpand(): void;
}

/** A word this long is set smaller, so that it fits its column. */
const LONG_WORD = 10;

export function SuggestionRow(props: Props): JSX.Element {
  const { row, kind, position, reading, isTabStop, isPinned, isExpanded, onPoint, onFocus, onPin, onExpand } = props;
  const { play, suggestion, kept } = row;
  const title = titleOfAction(position, suggestion.action);
  const score = scoreOf(suggestion.action);
  const crossWords = play?.words.slice(1).map(({ word }) => word) ?? [];
  const crossing = crossWords.length > 0 ? `with ${crossWords.join(', ')}` : undefined;
  const notes = notesOn(row, position);
  const mayBeRefused = suggestion.doubtfulWords.length > 0;
  const [rareWord] = suggestion.rareWords;
  const isUnsure = play !== null && dependsOnDoubt(play, reading);
  const name = [
    title,
    `${score} points`,
    play && describePlace(play),
    play?.isMinimum && 'may score more',
    row.isTopScoring && 'top score',
    row.isBestSure && 'best sure play',
    row.meetsGoal && 'meets your goal',
    crossing,
    kept && `keeps ${kept}`,
    describeMeasure(row, kind, position),
    row.isAboutEqual && 'about equal to the best',
    ...notes,
    rareWord && `${rareWord} is rare`,
    row.folded.length > 0 && countOf(row.folded.length, 'more way'),
    mayBeRefused && `the game may refuse ${suggestion.doubtfulWords.join(', ')}`,
    isUnsure && 'depends on an unsure square',
  ];
  // A row shows as many notes as it has room for, most pressing first. Its name and its details have them all.
  const warning = isUnsure
    ? mayBeRefused
      ? 'unsure, may be refused'
      : 'unsure square'
    : mayBeRefused && 'may be refused';
  const tag = row.isBestSure ? 'Best sure play' : row.isTopScoring && 'Top score';
  const moreWays = row.folded.length > 0 ? countOf(row.folded.length, 'more way') : undefined;
  // A blank must be known to lay the play.
  const note = notes[0]?.startsWith('blank') ? notes[0] : row.isAboutEqual ? 'about equal' : (notes[0] ?? moreWays);
  const isEstimate = kind.isAnalysed && (row.isUntried || (isToTheEnd(kind) && !row.exact));
  const main = play?.words[0];

  return (
    <li
      class={classes(
        'row',
        isPinned && 'pinned',
        isExpanded && 'expanded',
        row.isTopScoring && 'top-scoring',
        row.isBestSure && 'best-sure',
      )}
      data-key={row.key}
      onPointerEnter={(event) => isPointing(event) && props.onEnter()}
      onPointerMove={props.onMove}
      onPointerLeave={() => onPoint(false)}
    >
      <div class="cells">
        <span class="score" aria-hidden="true">
          {score}
          {play?.isMinimum && <sup>+</sup>}
        </span>
        {/* The button holds only the word and is stretched over the rest, which its name repeats. */}
        <button
          type="button"
          class={classes('stretched', title.length >= LONG_WORD && 'long')}
          data-suggestion
          tabIndex={isTabStop ? 0 : -1}
          aria-label={name.filter(Boolean).join(', ')}
          aria-pressed={isPinned}
          onClick={onPin}
          onFocus={({ currentTarget }) => {
            onFocus();
            if (currentTarget.matches(':focus-visible')) onPoint(true);
          }}
          onBlur={() => onPoint(false)}
        >
          {main ? <WordLetters word={main.word} sources={sourcesOf(main)} /> : <span class="word">{title}</span>}
          {isPinned && <Icon name="pin" />}
        </button>
        <span class="kept" aria-hidden="true">
          {kept || '–'}
        </span>
        {kind.measure !== 'score' && (
          <span class={classes('measure', isEstimate && 'muted')} aria-hidden="true">
            {row.isAboutEqual && '≈'}
            {formatMeasure(row, kind, position)}
          </span>
        )}
        <span class="notes" aria-hidden="true">
          {main && (
            <span class="place">
              row {main.tiles[0].row + 1}, col {main.tiles[0].col + 1}
              <Icon name={main.direction} />
            </span>
          )}
          {warning && <span class="warnings">{warning}</span>}
          {row.meetsGoal && <span class="tag good">Your goal</span>}
          {rareWord && (
            <span class="tag rare" title={TERMS['Rare word']}>
              {rareWord === title ? 'Rare' : `Rare: ${rareWord}`}
            </span>
          )}
          {tag && (
            <span class="tag good" title={TERMS[tag]}>
              {tag}
            </span>
          )}
          {note && <span>{note}</span>}
        </span>
        <button
          type="button"
          class="icon-button"
          tabIndex={-1}
          aria-label={`Details of ${title}`}
          title={`Details of ${title}`}
          aria-expanded={isExpanded}
          onClick={onExpand}
        >
          <Icon name="details" />
        </button>
      </div>
      {isExpanded && <Details row={row} kind={kind} position={position} preview={props.preview} />}
    </li>
  );
}
