import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FinderView } from '@/game/finder';
import { parseLine, parseRack } from '@/game/finder-input';
import { wordsOnScreen } from '@/session/words-on-screen';
import { countOf } from '@/utils/wording';
import { Callout } from '../common/callout';
import { LengthField, LettersField, Segmented, VERBATIM } from '../common/fields';
import { SearchFailure } from '../common/search-failure';
import { TileFace } from '../common/tile';
import { nameOfTile } from '../common/wording';
import { useAnswer } from '../hooks/use-answer';
import { useScopedState } from '../hooks/use-scoped-state';
import { useWorkspace } from '../workspace-context';
import { FoundWordList } from './found-word-list';

const WORDS_AT_A_TIME = 50;

interface TextFieldProps {
  readonly id: string;
  readonly label: string;
  readonly help: string;
  readonly value: string;
  /** Stands at the end of the label's line. */
  readonly children?: ComponentChildren;
  onChange(value: string): void;
}

function TextField({ id, label, help, value, children, onChange }: TextFieldProps): JSX.Element {
  return (
    <div class="field">
      <div class="line spread">
        <label for={id}>{label}</label>
        {children}
      </div>
      <input
        id={id}
        type="text"
        class="capitals large"
        aria-describedby={`${id}-help`}
        {...VERBATIM}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
      <span id={`${id}-help`}>{help}</span>
    </div>
  );
}

export function Finder(): JSX.Element {
  const { state, engine } = useWorkspace();
  const myRack = state.sighting?.reading.rack;
  const [rackText, setRackText] = useState('');
  const [lineText, setLineText] = useState('');
  const [view, setView] = useState<Omit<FinderView, 'limit'>>({ sort: 'score' });
  const [showsFilters, setShowsFilters] = useState(false);
  const [limit, setLimit] = useScopedState(`${rackText} ${lineText}`, WORDS_AT_A_TIME);
  const change = (changed: Partial<FinderView>): void => setView({ ...view, ...changed });

  const choice = wordsOnScreen(state);
  const { rules } = choice;
  const rack = parseRack(rackText);
  const line = parseLine(lineText);
  const problem = (!rack.ok && rack.problem) || (!line.ok && line.problem);
  const request = rack.ok &&
    line.ok &&
    rack.rack !== '' && { query: { ...line, ...rack, rules }, view: { ...view, limit } };
  const question = request && {
    scope: `${rules} ${state.answers.round}`,
    variant: JSON.stringify(request),
    ask: () => engine.findWords({ ...request, choice }),
  };
  const { value: found, error, isWaiting } = useAnswer(question || null);
  const filterCount = [view.startsWith, view.endsWith, view.contains, view.length].filter(Boolean).length;

  return (
    <div class="tool finder">
      <div class="stack finder-form">
        <TextField
          id="finder-rack"
          label="Your tiles"
          help="Type ?, * or _ for a blank."
          value={rackText}
          onChange={setRackText}
        >
          {myRack && (
            <button type="button" class="link" onClick={() => setRackText(myRack)}>
              Use my rack
            </button>
          )}
        </TextField>
        {rack.ok && rack.rack !== '' && (
          <div class="tiles" role="img" aria-label={`Understood as ${[...rack.rack].map(nameOfTile).join(' ')}`}>
            {[...rack.rack].map((tile, index) => (
              <TileFace key={index} tile={tile} rules={rules} />
            ))}
          </div>
        )}
        <TextField
          id="finder-line"
          label="A line of the board, if you like"
          help="Type a dot for an empty square and | for an edge: |..A..T"
          value={lineText}
          onChange={setLineText}
        />
        <div class="controls">
          <Segmented<FinderView['sort']>
            label="Sort by"
            options={{ score: 'Score', length: 'Length', alphabet: 'A to Z' }}
            value={view.sort}
            onChange={(sort) => change({ sort })}
          />
          <span class="grow" />
          <button
            type="button"
            class="toggle"
            aria-expanded={showsFilters}
            onClick={() => setShowsFilters(!showsFilters)}
          >
            Filter{filterCount > 0 && <span class="count">{filterCount}</span>}
          </button>
        </div>
        {showsFilters && (
          <fieldset class="card" aria-label="Word filters">
            <div class="columns">
              <LettersField
                label="Starts with"
                value={view.startsWith}
                onChange={(startsWith) => change({ startsWith })}
              />
              <LettersField label="Contains" value={view.contains} onChange={(contains) => change({ contains })} />
              <LettersField label="Ends with" value={view.endsWith} onChange={(endsWith) => change({ endsWith })} />
              <LengthField value={view.length} onChange={(length) => change({ length })} />
            </div>
          </fieldset>
        )}
        <div aria-live="polite" aria-busy={isWaiting} data-finder-status>
          {problem && <Callout tone="danger">{problem.message}</Callout>}
          {error && <SearchFailure error={error} />}
          {!problem && !request && <p class="muted">Words appear as you type.</p>}
          {found?.total === 0 && <Callout title="No words.">Try other tiles, a blank, or fewer filters.</Callout>}
          {found && found.total > 0 && (
            <p class="line">
              <span class="muted grow">{countOf(found.total, 'word')}</span>
              <span class="legend word">
                <span class="from-rack">rack</span> <span class="from-board">board</span>{' '}
                <span class="from-blank">blank</span>
              </span>
            </p>
          )}
        </div>
      </div>
      {found && found.total > 0 && <FoundWordList found={found} onMore={() => setLimit(limit + WORDS_AT_A_TIME)} />}
    </div>
  );
}
