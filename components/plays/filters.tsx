import type { JSX } from 'preact';
import { describeSquare } from '@/game/board';
import type { MoveFilter } from '@/protocol/advice';
import type { Plays } from '@/session/plays';
import { CheckField, LengthField, LettersField } from '../common/fields';
import { nameOfTile } from '../common/wording';
import { useWorkspace } from '../workspace-context';

/** The filters that are on, in one line, while their form is closed. */
export function FilterSummary({ plays }: { plays: Plays }): JSX.Element | null {
  const { settings, changeSettings, dispatch } = useWorkspace();
  const { text, length, tile, square, keepBlanks, everydayOnly } = plays.filter;
  const parts = [
    text && `containing ${text}`,
    length && `${length} letters`,
    tile && `using ${nameOfTile(tile)}`,
    square && `through ${describeSquare(square)}`,
    keepBlanks && 'keeping blanks',
    everydayOnly && 'everyday words',
    settings.sureOnly && 'sure words',
    plays.ranking === 'length' && 'longest first',
  ].filter(Boolean);
  if (parts.length === 0) return null;
  const clear = (): void => {
    dispatch({ type: 'filterChosen', filter: {} });
    dispatch({ type: 'longestFirstChosen', isOn: false });
    if (settings.sureOnly) changeSettings({ sureOnly: false });
  };
  return (
    <p class="line filter-summary">
      <span class="grow">
        Filter: {parts.length > 2 ? `${parts[0]} and ${parts.length - 1} more` : parts.join(', ')}
      </span>
      <button type="button" class="link" aria-label="Clear the filter" onClick={clear}>
        Clear
      </button>
    </p>
  );
}

export function Filters({ plays, rack }: { plays: Plays; rack: string }): JSX.Element {
  const { settings, changeSettings, dispatch } = useWorkspace();
  const { filter } = plays;
  const change = (changed: MoveFilter): void => dispatch({ type: 'filterChosen', filter: { ...filter, ...changed } });
  return (
    <fieldset class="card" aria-label="Filters">
      <div class="columns">
        <LettersField label="Contains" value={filter.text} onChange={(text) => change({ text })} />
        <LengthField value={filter.length} onChange={(length) => change({ length })} />
        <label class="field">
          Uses tile
          <select
            value={filter.tile ?? ''}
            onChange={(event) => change({ tile: event.currentTarget.value || undefined })}
          >
            <option value="">Any</option>
            {[...new Set(rack)].map((tile) => (
              <option key={tile} value={tile}>
                {nameOfTile(tile)}
              </option>
            ))}
          </select>
        </label>
      </div>
      <div class="line wraps">
        <CheckField label="Keep blanks" value={filter.keepBlanks} onChange={(keepBlanks) => change({ keepBlanks })} />
        <CheckField
          label="Everyday words"
          value={filter.everydayOnly}
          onChange={(everydayOnly) => change({ everydayOnly })}
        />
        <CheckField
          label="Sure words only"
          value={settings.sureOnly}
          onChange={(sureOnly) => changeSettings({ sureOnly: Boolean(sureOnly) })}
        />
        <CheckField
          label="Longest first"
          value={plays.ranking === 'length'}
          onChange={(isOn) => dispatch({ type: 'longestFirstChosen', isOn: Boolean(isOn) })}
        />
      </div>
      <p class="line">
        <span class="muted grow">
          {filter.square
            ? `Through ${describeSquare(filter.square)}`
            : 'Click a square of the small board, then “Plays here”.'}
        </span>
        {plays.filterCount > 0 && (
          <button type="button" class="link" onClick={() => dispatch({ type: 'filterChosen', filter: {} })}>
            Clear filters
          </button>
        )}
      </p>
    </fieldset>
  );
}
