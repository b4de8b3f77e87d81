import type { JSX } from 'preact';
import { formatAction, scoreOf } from '@/game/move';
import { titleOfAction } from '@/session/action-names';
import type { ExploredList } from '@/session/explore/explored-list';
import { describePlace, type Row } from '@/session/rows';
import { classes } from '../common/classes';
import { stepThroughButtons } from '../common/keys';
import { describeMeasure, formatMeasure, headingOf } from '../plays/measure';
import { notesOn } from '../plays/reasons';
import type { ExplorerState } from './use-explorer';

export interface Tag {
  readonly text: string;
  readonly tone: 'good' | 'warning' | 'own';
}

interface Props {
  readonly explorer: ExplorerState;
  readonly list: ExploredList;
  readonly rows: readonly Row[];
  /** The figures would give the best turn away. */
  readonly hidesFigures: boolean;
  tagsOf(row: Row): Tag[];
}

/** The best turns and those that the player tried, in one order. */
export function ExploredTurns({ explorer, list, rows, hidesFigures, tagsOf }: Props): JSX.Element {
  const { position, chosen, choose, pairOf } = explorer;
  const [heading, meaning] = (!hidesFigures && headingOf(list, position)) || [];
  return (
    <div class="explored-turns">
      <p class="cells muted" aria-hidden="true">
        <span class="score">Score</span>
        <span>Play</span>
        <span>Keeps</span>
        <span class="measure" title={meaning}>
          {heading}
        </span>
      </p>
      <ol aria-label="Plays in this position" onKeyDown={stepThroughButtons}>
        {rows.map((row) => {
          const { action, rareWords, doubtfulWords } = row.suggestion;
          const title = titleOfAction(position, action);
          const tags = tagsOf(row);
          const notes = [
            row.play && describePlace(row.play),
            ...notesOn(row, position),
            pairOf(action)?.turn.unknownWords.length
              ? 'not in the dictionary'
              : doubtfulWords.length > 0
                ? 'may be refused'
                : rareWords.length > 0 && (rareWords[0] === title ? 'rare' : `${rareWords[0]} is rare`),
          ].filter(Boolean);
          const measure = heading && describeMeasure(row, list, position);
          const name = [title, `${scoreOf(action)} points`, ...notes, ...tags.map(({ text }) => text), measure];
          return (
            <li key={row.key}>
              <div class="cells">
                <span class="score" aria-hidden="true">
                  {scoreOf(action)}
                </span>
                <span class="line wraps">
                  <button
                    type="button"
                    class="stretched word"
                    aria-label={name.filter(Boolean).join(', ')}
                    aria-pressed={chosen !== undefined && formatAction(chosen) === row.key}
                    onClick={() => choose(action)}
                  >
                    {title}
                  </button>
                  {tags.map(({ text, tone }) => (
                    <span key={text} class={`tag ${tone}`} aria-hidden="true">
                      {text}
                    </span>
                  ))}
                </span>
                <span class="muted" aria-hidden="true">
                  {row.kept || '–'}
                </span>
                <span class={classes('measure', list.isAnalysed && row.isUntried && 'estimate')} aria-hidden="true">
                  {heading && `${row.isAboutEqual ? '≈' : ''}${formatMeasure(row, list, position)}`}
                </span>
                <span class="about muted" aria-hidden="true">
                  {notes.join(' · ')}
                </span>
              </div>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
