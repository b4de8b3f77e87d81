import type { JSX } from 'preact';
import type { Position } from '@/game/position';
import { RACK_SIZE } from '@/game/rules';
import type { ScoredWord } from '@/game/scorer';
import type { DrawResult } from '@/protocol/advice';
import { describePlace, type Row } from '@/session/rows';
import { capitalise, withSign } from '@/utils/wording';
import { classes } from '../common/classes';
import { DefinitionOf } from '../common/definition';
import { WhatIfLink } from '../explore/what-if-link';
import type { Preview } from '../hooks/use-preview';
import { LineOfPlay } from './line-of-play';
import { formatMeasure, formatPoints, isToTheEnd, type ListKind, leadOf, partsOf } from './measure';
import { describeResult, notesOn, warnOfLine } from './reasons';
import { RefuseWord } from './refuse-word';

function describeSum({ tiles, multiplier }: ScoredWord): string {
  const sum = tiles.map((tile) => (tile.multiplier > 1 ? `${tile.value}×${tile.multiplier}` : tile.value)).join(' + ');
  return multiplier > 1 ? `(${sum})\u00a0×\u00a0${multiplier}` : sum;
}

/** The plays that are folded into a row. Each can be drawn and pinned. */
function MoreWays({ row, position, preview }: Omit<Props, 'kind'>): JSX.Element {
  return (
    <ul aria-label="More ways, about as good">
      {row.folded.map((other) => (
        <li key={other.key}>
          <button
            type="button"
            class="link"
            aria-pressed={other.key === preview.pinnedKey}
            onPointerEnter={() => preview.point(other)}
            onClick={() => preview.pin(other.key === preview.pinnedKey ? null : other)}
          >
            {[
              `Also for ${other.play?.score}`,
              other.play && describePlace(other.play),
              ...notesOn(other, position),
            ].join(', ')}
          </button>
        </li>
      ))}
    </ul>
  );
}

interface Props {
  readonly row: Row;
  readonly kind: ListKind;
  readonly position: Position;
  readonly preview: Preview;
}

export function Details({ row, kind, position, preview }: Props): JSX.Element {
  const { play, suggestion, line, exact } = row;
  const { parts, total } = partsOf(row, kind, position);
  const digits = isToTheEnd(kind) ? 0 : 1;
  const notes = notesOn(row, position);
  return (
    <div class="details">
      {notes.length > 0 && <p>{capitalise(notes.join(', '))}.</p>}
      {row.folded.length > 0 && <MoreWays row={row} position={position} preview={preview} />}
      {row.draws && <Draws row={row} draws={row.draws} position={position} />}
      {line && (
        <div>
          <strong>{exact ? 'If both play perfectly' : 'The likely turns'}</strong>
          <LineOfPlay position={position} actions={[suggestion.action, ...line]} />
          {warnOfLine(row).map((warning) => (
            <p key={warning} class="warnings">
              {warning}
            </p>
          ))}
        </div>
      )}
      {play?.words.map((word, index) => (
        <div key={index}>
          <p class="line">
            <strong>{word.word}</strong>
            {suggestion.rareWords.includes(word.word) && <span class="tag rare">Rare</span>}
            <span class="muted grow">{describeSum(word)}</span>
            <strong>{word.score}</strong>
          </p>
          <DefinitionOf word={word.word} />
          {suggestion.doubtfulWords.includes(word.word) && <p class="warnings">The game may refuse this word.</p>}
        </div>
      ))}
      {play && play.bonus > 0 && (
        <p class="line">
          <span class="grow">All {RACK_SIZE} tiles</span>
          <strong>{play.bonus}</strong>
        </p>
      )}
      {play?.isMinimum && <p class="muted">It covers a ? square, which is counted as plain. It may score more.</p>}
      <dl class="figures">
        {parts.map(({ name, points }) => (
          <Figure
            key={name}
            name={name}
            value={name === 'Score' ? String(points) : `${points < 0 ? '' : '+'}${formatPoints(points, digits)}`}
          />
        ))}
        <Figure name={total.name} value={formatPoints(total.points, digits)} isTotal />
        {kind.measure === 'chance' && (
          <Figure name="Chance of winning" value={formatMeasure(row, kind, position)} isTotal />
        )}
      </dl>
      <p>
        <WhatIfLink action={suggestion.action} text="See the reply, and compare" />
      </p>
      {play && <RefuseWord words={play.words.map(({ word }) => word)} />}
      {row.isAboutEqual && <p class="muted">Look-ahead cannot tell this play from the best.</p>}
      {kind.isAnalysed && row.isUntried && (
        <p class="muted">Look-ahead did not try this play, so its figure is an estimate.</p>
      )}
    </div>
  );
}

/** The result for each thing that the bag may hold, worst first. */
function Draws({ row, draws, position }: { row: Row; draws: readonly DrawResult[]; position: Position }): JSX.Element {
  return (
    <div>
      <p>{describeResult(row, position)}</p>
      <ul class="draws" aria-label={`${position.scores ? 'Result' : 'Gain'} by what the bag holds`}>
        {draws
          .toSorted((a, b) => a.value - b.value)
          .map(({ bag, ways, value }) => (
            <li key={bag}>
              <strong>{bag}</strong>
              {ways > 1 && <span class="muted">×{ways}</span>} {withSign(value + leadOf(position))}
            </li>
          ))}
      </ul>
    </div>
  );
}

function Figure({ name, value, isTotal }: { name: string; value: string; isTotal?: boolean }): JSX.Element {
  return (
    <div class={classes('line', isTotal && 'total')}>
      <dt class="grow">{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}
