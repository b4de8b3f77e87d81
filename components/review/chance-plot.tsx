import type { JSX } from 'preact';
import type { TurningPoint } from '@/session/review/chances';
import { formatChance } from '../plays/measure';

const [WIDTH, HEIGHT, MARGIN] = [320, 84, 7];

interface Props {
  /** After each turn, where it is known. */
  readonly chances: readonly (number | undefined)[];
  readonly turningPoint: TurningPoint | undefined;
  readonly shown: number;
  onShow(index: number): void;
}

/** A game that is over has no doubt left, which the list's own figures never claim. */
export const describeChance = (chance: number): string =>
  chance === 0 || chance === 1 ? `${100 * chance}%` : formatChance(chance);

/** The player's chance of winning after each turn. A slider lies over it, so that it takes keys and touch alike. */
export function ChancePlot({ chances, turningPoint, shown, onShow }: Props): JSX.Element {
  const xOf = (index: number): number => MARGIN + (index * (WIDTH - 2 * MARGIN)) / Math.max(1, chances.length - 1);
  const yOf = (chance: number): number => MARGIN + (1 - chance) * (HEIGHT - 2 * MARGIN);
  const points = chances.flatMap((chance, index) =>
    chance === undefined ? [] : [{ index, x: xOf(index), y: yOf(chance) }],
  );
  const line = points.map(({ index, x, y }) => `${chances[index - 1] === undefined ? 'M' : 'L'}${x} ${y}`);
  const chance = chances[shown];
  const told = chance === undefined ? 'unknown' : describeChance(chance);
  return (
    <figure class="chance-plot">
      <figcaption class="line">
        <strong class="grow">Your chance to win</strong>
        <span class="muted">{told}</span>
      </figcaption>
      <div>
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
          <rect class="ahead" width={WIDTH} height={HEIGHT / 2} />
          <rect class="behind" y={HEIGHT / 2} width={WIDTH} height={HEIGHT / 2} />
          <path class="level" d={`M0 ${HEIGHT / 2}H${WIDTH}`} />
          <path class="shown" d={`M${xOf(shown)} 0V${HEIGHT}`} />
          <path class="chance" d={line.join('')} />
          {points.map(({ index, x, y }) => (
            <circle key={index} cx={x} cy={y} r={index === shown ? 3.4 : 1.8} />
          ))}
          {turningPoint && (
            <circle class="turning-point" cx={xOf(turningPoint.index)} cy={yOf(turningPoint.after)} r={5.6} />
          )}
        </svg>
        <input
          type="range"
          aria-label="Turn"
          aria-valuetext={`Turn ${shown + 1}, chance ${told}`}
          min={0}
          max={chances.length - 1}
          value={shown}
          onInput={(event) => onShow(Number(event.currentTarget.value))}
        />
      </div>
    </figure>
  );
}
