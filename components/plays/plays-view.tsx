import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Square } from '@/game/board';
import { formatAction } from '@/game/move';
import { scorePlay } from '@/game/scorer';
import type { Current } from '@/session/current';
import { dependsOnDoubt } from '@/session/doubt';
import { gameOnScreen } from '@/session/memory';
import { BoardAndRack } from '../board/board-and-rack';
import { classes } from '../common/classes';
import { useShortcuts } from '../common/keys';
import { useFocusRequest } from '../common/use-focus-request';
import type { GamePage } from '../game-page';
import { Review } from '../games/review';
import { type HintState, useHints } from '../hooks/use-hints';
import { type Plays, usePlays } from '../hooks/use-plays';
import { usePreview } from '../hooks/use-preview';
import { useScopedState } from '../hooks/use-scoped-state';
import { useServices } from '../services';
import { BestPlayAnnouncer } from './best-play-announcer';
import { Controls } from './controls';
import { Hindsight } from './hindsight';
import { Hints } from './hints';
import { LaidPlay } from './laid-play';
import { Remarks } from './remarks';
import { ScoreLine } from './score-line';
import { Status, type WaysForward } from './status';
import { SuggestionList } from './suggestion-list';
import { usePageMarks } from './use-page-marks';
import { useShownAdvice } from './use-shown-advice';
import { useShownCurrent } from './use-shown-current';

/** Where the keyboard goes on entering the view. */
export const FIRST_PLAY = '[data-suggestion][tabindex="0"], [data-next-hint]';

interface Props {
  readonly page: GamePage | undefined;
  readonly current: Current;
  readonly ways: WaysForward;
  /** This view is in front of the player. */
  readonly isActive: boolean;
}

function warningOn({ target }: HintState, { position, reading }: Current, { list }: Plays): string | undefined {
  const row = list?.rows.find(({ key }) => key === formatAction(target));
  if (row?.suggestion.doubtfulWords.length) return 'The game may refuse a word of this play.';
  const play = position && target.kind === 'play' && scorePlay(position, target.tiles);
  if (play && reading && dependsOnDoubt(play, reading)) return 'It depends on an unsure square.';
}

/** The plays come first in the markup, so that Tab reaches them before the board and the remarks drawn above them. */
export function PlaysView({ page, current: newest, ways, isActive }: Props): JSX.Element {
  const { state, preferences } = useServices();
  const plays = usePlays(newest, isActive);
  const current = useShownCurrent(newest, plays.isSearching);
  const { reading, position, standing, unsubmitted, lastMove, otherGame } = current;
  const view = useRef<HTMLDivElement>(null);
  const focus = useFocusRequest(view);
  const hints = useHints(current, plays);
  const preview = usePreview(current, plays, hints, isActive);
  const [selected, select] = useScopedState<Square | null>(`${current.gameId} ${reading?.board.length}`, null);
  useShownAdvice(plays, hints);
  usePageMarks(page, current, plays, preview);

  const enterList = (): void => focus(FIRST_PLAY);
  const clear = (): void => (selected ? select(null) : preview.pin(null));
  useShortcuts(view, isActive ? { arrowdown: enterList, n: hints?.reveal, escape: clear } : {});

  const filterBy = (square: Square): void => {
    plays.setFilter({ ...plays.filter, square });
    select(null);
  };
  const list = preferences.settings.hints ? undefined : plays.list;
  const finishedGame = standing.isOver && isActive ? gameOnScreen(state) : undefined;

  return (
    <div ref={view} class={classes('plays', reading && 'has-board')}>
      <div class="advice">
        {!otherGame && (
          <ScoreLine current={current} best={plays.ranked?.isAnalysed ? plays.ranked.moves[0] : undefined} />
        )}
        {reading && !state.retry && !standing.isOver && !otherGame && (
          <Controls current={current} plays={plays} isActive={isActive} onHintsKey={enterList} />
        )}
        <div role="status">
          <Status readStatus={state.page.status} current={current} plays={plays} ways={ways} />
        </div>
        <BestPlayAnnouncer current={current} plays={plays} />
        {finishedGame && <Review game={finishedGame} />}
        {hints && <Hints hints={hints} warning={warningOn(hints, current, plays)} />}
        {position && reading && list && list.rows.length > 0 && (
          <SuggestionList
            plays={plays}
            list={list}
            position={position}
            reading={reading}
            preview={preview}
            page={page}
          />
        )}
        <Remarks current={current} plays={plays} />
        <div class="your-move" aria-live="polite">
          {position && unsubmitted.length > 0 ? (
            <LaidPlay position={position} tiles={unsubmitted} isIdea={standing.turn === 'opponent'} />
          ) : (
            lastMove && !standing.isOver && <Hindsight move={lastMove} />
          )}
        </div>
      </div>
      {reading && (
        <BoardAndRack
          current={current}
          reading={reading}
          preview={preview}
          selected={selected}
          isInPage={page !== undefined}
          isActive={isActive}
          allowHost={ways.allowHost}
          onSelect={select}
          onFilter={position && list ? filterBy : undefined}
        />
      )}
    </div>
  );
}
