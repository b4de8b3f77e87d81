import type { JSX } from 'preact';
import type { GameRecord } from '@/game/record';
import { withSign } from '../common/wording';

const [WIDTH, HEIGHT, MARGIN] = [320, 84, 6];
/** A close game is not blown up to look like a wild one. */
const LEAST_RANGE = 40;

/** The player's lead after each turn. The line breaks where turns were not seen. */
export function LeadPlot({ record }: { record: GameRecord }): JSX.Element {
  const { entries, finalScores } = record;
  const scores = [[0, 0], ...entries.map((entry) => entry.scores), ...(finalScores ? [finalScores] : [])];
  const leads = scores.map((pair) => pair && pair[0] - pair[1]);
  const known = leads.filter((lead) => lead !== null);
  if (known.length < 2) return <p class="muted">The scores are not known, so the lead cannot be plotted.</p>;

  const [most, least] = [Math.max(...known), Math.min(...known)];
  const padding = Math.max(0, LEAST_RANGE - (most - least)) / 2;
  const xOf = (index: number): number => MARGIN + (index * (WIDTH - 2 * MARGIN)) / (leads.length - 1);
  const yOf = (lead: number): number =>
    MARGIN + ((most + padding - lead) * (HEIGHT - 2 * MARGIN)) / (most - least + 2 * padding);
  const line = leads.flatMap((lead, index) => {
    const isJoined = index > 0 && leads[index - 1] !== null && entries[index - 1]?.kind !== 'gap';
    return lead === null ? [] : [`${isJoined ? 'L' : 'M'}${xOf(index)} ${yOf(lead)}`];
  });
  const label = `Your lead, turn by turn: ${leads
    .slice(1)
    .map((lead) => (lead === null ? 'unknown' : withSign(lead)))
    .join(', ')}`;
  return (
    <figure class="lead-plot">
      <figcaption class="line">
        <strong class="grow">Your lead</strong>
        <span class="muted">
          from {withSign(least)} to {withSign(most)}
        </span>
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label}>
        <rect class="ahead" width={WIDTH} height={yOf(0)} />
        <rect class="behind" y={yOf(0)} width={WIDTH} height={HEIGHT - yOf(0)} />
        <path class="level" d={`M0 ${yOf(0)}H${WIDTH}`} />
        <path class="lead" d={line.join('')} />
        {leads.map((lead, index) => lead !== null && <circle key={index} cx={xOf(index)} cy={yOf(lead)} r={2} />)}
      </svg>
    </figure>
  );
}
