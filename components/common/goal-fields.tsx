import type { JSX } from 'preact';
import type { Goal } from '@/protocol/settings';
import { CheckField, LengthField, LettersField, PointsField } from './fields';
import { nameOfTile } from './wording';

/** Such as "using Q" and "30 points or more". */
export function partsOfGoal({ text, length, tile, leastScore, tripleWord }: Goal): string[] {
  return [
    text && `containing ${text}`,
    length && `${length} letters`,
    tile && `using ${nameOfTile(tile)}`,
    leastScore && `${leastScore} points or more`,
    tripleWord && 'on a triple word',
  ].filter((part) => typeof part === 'string');
}

interface Props {
  readonly goal: Goal;
  /** Those that can be chosen. */
  readonly tiles: string;
  onChange(change: Goal): void;
}

/** The parts of a filter that can be kept as a goal. */
export function GoalFields({ goal, tiles, onChange }: Props): JSX.Element {
  return (
    <>
      <div class="columns">
        <LettersField label="Contains" value={goal.text} onChange={(text) => onChange({ text })} />
        <LengthField value={goal.length} onChange={(length) => onChange({ length })} />
        <label class="field">
          Uses tile
          <select
            value={goal.tile ?? ''}
            onChange={(event) => onChange({ tile: event.currentTarget.value || undefined })}
          >
            <option value="">Any</option>
            {[...new Set(tiles)].map((tile) => (
              <option key={tile} value={tile}>
                {nameOfTile(tile)}
              </option>
            ))}
          </select>
        </label>
      </div>
      <div class="columns goal-points">
        <PointsField label="Least points" value={goal.leastScore} onChange={(leastScore) => onChange({ leastScore })} />
        <CheckField
          label="On a triple word"
          value={goal.tripleWord}
          onChange={(tripleWord) => onChange({ tripleWord })}
        />
      </div>
    </>
  );
}
