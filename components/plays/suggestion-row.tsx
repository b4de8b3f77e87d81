import type { JSX } from 'preact';
import { scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import type { Reading } from '@/game/reading';
import { dependsOnDoubt } from '@/session/doubt';
import { Icon, IconButton } from '../common/icon';
import { sourcesOf, WordLetters } from '../common/word-letters';
import { classes } from '../common/wording';
import { titleOfAction } from '../games/wording';
import { Details } from './details';
import { reasonsFor } from './reasons';
import { describePlace, type Row } from './rows';

interface Props {
  readonly row: Row;
  readonly position: Position;
  readonly reading: Reading;
  readonly isPinned: boolean;
  readonly isExpanded: boolean;
  onPoint(isPointed: boolean): void;
  onPin(): void;
  onExpand(): void;
}

export function SuggestionRow(props: Props): JSX.Element {
  const { row, position, reading, isPinned, isExpanded, onPoint, onPin, onExpand } = props;
  const { play, suggestion } = row;
  const title = titleOfAction(position, suggestion.action);
  const score = scoreOf(suggestion.action);
  const crossWords = play?.words.slice(1).map(({ word }) => word) ?? [];
  const notes = [...(crossWords.length > 0 ? [`with ${crossWords.join(', ')}`] : []), ...reasonsFor(row, position)];
  const warnings = [
    ...(suggestion.doubtfulWords.length > 0 ? [`the game may refuse ${suggestion.doubtfulWords.join(', ')}`] : []),
    ...(play && dependsOnDoubt(play, reading) ? ['depends on an unsure square'] : []),
  ];
  const name = [
    title,
    `${score} points`,
    play && describePlace(play),
    row.isTopScoring && 'top score',
    ...notes,
    ...warnings,
  ];
  const main = play?.words[0];

  return (
    <li
      class={classes('row', isPinned && 'pinned', isExpanded && 'expanded', row.isTopScoring && 'top-scoring')}
      data-key={row.key}
      onPointerEnter={() => onPoint(true)}
      onPointerLeave={() => onPoint(false)}
    >
      <div class="row-head">
        {/* The button holds only the word and is stretched over the rest, which its name repeats. */}
        <div class="suggestion">
          <span class="score" aria-hidden="true">
            {score}
          </span>
          <div class="summary">
            <div class="headline">
              <button
                type="button"
                class="stretched"
                data-suggestion
                aria-label={name.filter(Boolean).join(', ')}
                aria-pressed={isPinned}
                onClick={onPin}
                onFocus={(event) => event.currentTarget.matches(':focus-visible') && onPoint(true)}
                onBlur={() => onPoint(false)}
              >
                {main ? <WordLetters word={main.word} sources={sourcesOf(main)} /> : <span class="word">{title}</span>}
              </button>
              {row.isTopScoring && (
                <span class="tag good" aria-hidden="true">
                  Top score
                </span>
              )}
              {isPinned && <Icon name="pin" />}
              {main && (
                <span class="place" aria-hidden="true">
                  row {main.tiles[0].row + 1}, col {main.tiles[0].col + 1}
                  <Icon name={main.direction} />
                </span>
              )}
            </div>
            <span class="notes" aria-hidden="true">
              {notes.join(' · ')}
            </span>
            {warnings.length > 0 && (
              <span class="warnings" aria-hidden="true">
                {warnings.join(' · ')}
              </span>
            )}
          </div>
        </div>
        <IconButton name="details" label={`Details of ${title}`} expanded={isExpanded} onClick={onExpand} />
      </div>
      {isExpanded && <Details row={row} position={position} />}
    </li>
  );
}
