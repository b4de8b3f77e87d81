import type { JSX } from 'preact';
import { describeSquare } from '@/game/board';
import type { MoveFilter } from '@/protocol/advice';
import { CheckField, LengthField, LettersField } from '../common/fields';
import { nameOfTile } from '../common/wording';
import type { Plays } from '../hooks/use-plays';
import { useServices } from '../services';

export function Filters({ plays, rack }: { plays: Plays; rack: string }): JSX.Element {
  const { settings } = useServices().preferences;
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
          label="Longest first"
          value={plays.ranking === 'length'}
          onChange={(isOn) => plays.setRanking(isOn ? 'length' : settings.ranking)}
        />
      </div>
      <p class="line">
        <span class="muted grow">
          {filter.square ? `Through ${describeSquare(filter.square)}` : 'Click a square for the plays through it.'}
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
