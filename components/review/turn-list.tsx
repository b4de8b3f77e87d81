import type { JSX } from 'preact';
import { attemptOf } from '@/game/record';
import type { BoardWithPremiums } from '@/game/scorer';
import { titleOfAction } from '@/session/action-names';
import type { GameEntry } from '@/session/review/review';
import { lossOfEntry } from '@/session/review/summary';
import { classes } from '../common/classes';
import { stepThroughButtons } from '../common/keys';
import { subjectOf } from './turn-wording';

function Made({ turn: { entry }, before }: { turn: GameEntry; before: BoardWithPremiums }): JSX.Element {
  if (entry.kind === 'gap') return <i class="grow muted">Turns not seen</i>;
  const action = attemptOf(entry);
  const isUnseen = action.kind === 'pass' && entry.rack === null && !entry.isLostChallenge;
  return (
    <>
      <span class="who muted">{subjectOf(entry.by)}</span>{' '}
      <span class="grow">
        <strong class={classes(entry.withdrawn && 'withdrawn')}>
          {entry.isLostChallenge ? 'Lost turn' : isUnseen ? 'Pass or swap' : titleOfAction(before, action)}
        </strong>{' '}
        {action.kind === 'play' && action.score}
      </span>
    </>
  );
}

interface Props {
  readonly name: string;
  readonly turns: readonly GameEntry[];
  readonly boards: readonly BoardWithPremiums[];
  readonly shown: number;
  onShow(index: number, isByKey: boolean): void;
}

/** It is one stop for Tab, and the up and down arrows step through it. */
export function TurnList({ name, turns, boards, shown, onShow }: Props): JSX.Element {
  const tabStop = turns.find(({ index }) => index === shown) ?? turns[0];
  const onKeyDown = (event: KeyboardEvent): void => {
    const place = stepThroughButtons(event);
    if (place !== undefined) onShow(turns[place].index, true);
  };
  return (
    <div>
      <h3>{name}</h3>
      <ol class="turns" aria-label={name} onKeyDown={onKeyDown}>
        {turns.map((turn) => {
          const loss = lossOfEntry(turn);
          return (
            <li key={turn.index}>
              <button
                type="button"
                class="turn line"
                tabIndex={turn === tabStop ? 0 : -1}
                aria-current={turn.index === shown}
                onClick={() => onShow(turn.index, false)}
              >
                <span class="number muted">{turn.index + 1}</span> <Made turn={turn} before={boards[turn.index]} />{' '}
                {turn.review && (
                  <span class={classes('tag', loss > 0 ? 'warning' : 'good')}>
                    {loss > 0 ? `Lost ${loss}` : 'Good'}
                  </span>
                )}
              </button>
            </li>
          );
        })}
      </ol>
    </div>
  );
}
