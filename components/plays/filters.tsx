import type { JSX } from 'preact';
import { describeSquare } from '@/game/board';
import type { MoveFilter } from '@/protocol/advice';
import { CheckField, LengthField, LettersField } from '../common/fields';
import { nameOfTile } from '../common/wording';
import type { Plays } from '../hooks/use-plays';
import { useWorkspace } from '../workspace-context';

/** The filters that are on, in one line, while their form is closed. */
export function FilterSummary({ plays }: { plays: Plays }): JSX.Element | null {
  const { settings, change } = useWorkspace().preferences;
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
    plays.setFilter({});
    plays.setRanking(settings.ranking);
    if (settings.sureOnly) change({ sureOnly: false });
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
  const { preferences } = useWorkspace();
  const { settings } = preferences;
  const { filter } = plays;
  const change = (changed: MoveFilter): void => plays.setFilter({ ...filter, ...changed });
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
          onChange={(sureOnly) => preferences.change({ sureOnly: Boolean(sureOnly) })}
        />
        <CheckField
          label="Longest first"
          value={plays.ranking === 'length'}
          onChange={(isOn) => plays.setRanking(isOn ? 'length' : settings.ranking)}
        />
      </div>
      <p class="line">
        <span class="muted grow">
          {filter.square
            ? `Through ${describeSquare(filter.square)}`
            : 'Click a square of the small board, then “Plays here”.'}
        </span>
        {plays.filterCount > 0 && (
          <button type="button" class="link" onClick={() => plays.setFilter({})}>
            Clear filters
          </button>
        )}
      </p>
    </fieldset>
  );
}
