import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Square } from '@/game/board';
import { formatAction } from '@/game/move';
import { scorePlay } from '@/game/scorer';
import { dependsOnDoubt } from '@/session/doubt';
import { exploringOf } from '@/session/explore/exploring';
import { isFullListAskedFor, isKeptClose, marksMoves } from '@/session/help';
import { type Plays, playsOf } from '@/session/plays';
import { laidPlayOf } from '@/session/ratings';
import { type Situation, situationOf } from '@/session/situation';
import { isWatched } from '@/session/state';
import { nextPaint } from '@/utils/time';
import { BoardAndRack } from '../board/board-and-rack';
import { classes } from '../common/classes';
import { DefinitionOf } from '../common/definition';
import { useShortcuts } from '../common/keys';
import { useFocusRequest } from '../common/use-focus-request';
import { useBack } from '../hooks/use-back';
import { type HintState, useHints } from '../hooks/use-hints';
import { usePreview } from '../hooks/use-preview';
import { useScopedState } from '../hooks/use-scoped-state';
import { ReviewOffer } from '../review/review-offer';
import { StartScreen } from '../start-screen';
import { useWorkspace } from '../workspace-context';
import { BestPlayAnnouncer } from './best-play-announcer';
import { Controls } from './controls';
import { GoodWords } from './good-words';
import { HelpBar } from './help-bar';
import { Hindsight } from './hindsight';
import { Hints } from './hints';
import { Hunches } from './hunches';
import { ScoresForCloseGame } from './keep-close';
import { LaidTiles } from './laid-play';
import { LastScorelessTurn } from './last-scoreless-turn';
import { explainFirstWord } from './reasons';
import { Remarks } from './remarks';
import { ScoreLine } from './score-line';
import { Status, type WaysForward } from './status';
import { SuggestionList } from './suggestion-list';
import { usePageMarks } from './use-page-marks';

/** Where the keyboard goes on entering the view. */
export const FIRST_PLAY = '[data-suggestion][tabindex="0"], [data-next-hint]';

const LONGEST_WAIT_MS = 400;

/**
 * The position to draw. One that was just read waits for its suggestions, so that the two are painted in one go. Only
 * the notice that the board is being read stays up meanwhile, and never an old suggestion.
 */
function useShownSituation(situation: Situation, isSearching: boolean): Situation {
  const shown = useRef(situation);
  const [overdue, setOverdue] = useState<Situation>();
  const waits = isSearching && shown.current.isChanging && overdue !== situation;
  useLayoutEffect(() => {
    const timer = waits ? setTimeout(() => setOverdue(situation), LONGEST_WAIT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [waits, situation]);
  if (!waits) shown.current = situation;
  return shown.current;
}

/** What the player should know of the play that hints lead to. None of it gives the word away. */
function remarksOn({ target }: HintState, { position, reading }: Situation, { list }: Plays): string[] {
  const row = list?.rows.find(({ key }) => key === formatAction(target));
  const play = position && target.kind === 'play' && scorePlay(position, target.tiles);
  return [
    row?.meetsGoal && 'It meets your goal.',
    row?.suggestion.rareWords.length && 'It needs a rare word.',
    row?.suggestion.doubtfulWords.length && 'The game may refuse a word of this play.',
    play && reading && dependsOnDoubt(play, reading) && 'It depends on an unsure square.',
  ].filter((remark) => typeof remark === 'string');
}

/** The plays come first in the markup, so that Tab reaches them before the board and the remarks drawn above them. */
export function PlaysView({ ways }: { ways: WaysForward }): JSX.Element {
  const { state, dispatch, settings, host } = useWorkspace();
  const isInView = isWatched(state);
  const isExploring = exploringOf(state) !== undefined;
  const isActive = isInView && !isExploring;
  const plays = playsOf(state);
  const situation = useShownSituation(situationOf(state), plays.isSearching);
  const { reading, position, standing, lastMove, theirWord, isGameUnknown } = situation;
  const view = useRef<HTMLDivElement>(null);
  const focus = useFocusRequest(view);
  const hints = useHints(situation, plays);
  const preview = usePreview(situation, plays, hints, isActive);
  const [selected, select] = useScopedState<Square | null>(`${situation.gameId} ${reading?.board.length}`, null);
  usePageMarks(situation, plays, preview);
  const { scope, ranked, list: shownList } = plays;
  useEffect(() => {
    if (isInView && ranked) void nextPaint().then(() => dispatch({ type: 'adviceShown', scope }));
  }, [isInView, scope, ranked, shownList, hints?.target]);

  // On a phone the whole view scrolls, and a new board's first play must not open out of sight.
  useLayoutEffect(() => {
    if (situation.isStandIn) view.current?.parentElement?.scrollTo(0, 0);
  }, [state.givenBoard, isExploring]);

  useLayoutEffect(() => select(null), [state.givenBoard]);

  const enterList = (): void => focus(FIRST_PLAY);
  const clear = (): void => (selected ? select(null) : preview.pin(null));
  useShortcuts(view, isActive ? { arrowdown: enterList, n: hints?.reveal, escape: clear } : {});

  const filterBy = (square: Square): void => {
    dispatch({ type: 'filterChosen', filter: { ...plays.filter, square } });
    select(null);
  };
  const list = settings.hints ? undefined : plays.list;
  const isFullList = settings.help === 'best';
  const laid = laidPlayOf(state);
  const isInPlay = reading !== null && !standing.isOver && !isGameUnknown && !situation.hasHadLastTurn;
  const showFullList = (isShown: boolean): void => {
    dispatch({ type: 'fullListShown', isShown });
    focus(isShown ? '.fewer' : '.help-bar select');
  };

  useBack(host, 'fullList', isFullListAskedFor(state), () => showFullList(false));
  const isAtStart = !host.gamePage && !reading && situation.problems.length === 0;

  return (
    <div ref={view} class={classes('plays', reading && 'has-board')} hidden={isExploring}>
      {isAtStart && state.waiting.length === 0 && <StartScreen ways={ways} />}
      <div class="advice">
        {!isGameUnknown && <ScoreLine situation={situation} plays={plays} />}
        {isInPlay && <HelpBar onFewer={() => showFullList(false)} />}
        {isInPlay && isKeptClose(state) && <ScoresForCloseGame situation={situation} isNeeded={plays.needsScores} />}
        {isInPlay && isFullList && (
          <Controls situation={situation} plays={plays} isActive={isActive} onHintsKey={enterList} />
        )}
        <div role="status">
          {!isAtStart && <Status readStatus={state.page.status} situation={situation} plays={plays} ways={ways} />}
          <LastScorelessTurn situation={situation} />
        </div>
        <BestPlayAnnouncer situation={situation} plays={plays} />
        {standing.isOver && isActive && situation.gameId && <ReviewOffer gameId={situation.gameId} />}
        {hints && position && <Hints hints={hints} position={position} remarks={remarksOn(hints, situation, plays)} />}
        {!isFullList && position && reading && list && list.rows.length > 0 && (
          <GoodWords
            rows={list.rows}
            reason={plays.ranking === 'everyday' ? explainFirstWord(list.rows, position) : undefined}
            reading={reading}
            preview={preview}
            onMore={() => showFullList(true)}
          />
        )}
        {isFullList && position && reading && list && list.rows.length > 0 && (
          <SuggestionList plays={plays} list={list} position={position} reading={reading} preview={preview} />
        )}
        <Remarks situation={situation} plays={plays} onCorrect={select} />
        <div class="your-move" aria-live="polite">
          {position && laid ? (
            <LaidTiles position={position} laid={laid} isIdea={standing.turn === 'opponent'} />
          ) : (
            lastMove && !standing.isOver && marksMoves(state) && <Hindsight move={lastMove} />
          )}
        </div>
        {isInPlay && theirWord && (
          <div class="their-word">
            They played <strong>{theirWord}</strong>. <DefinitionOf word={theirWord} />
          </div>
        )}
        <Hunches hunches={plays.hunches} />
      </div>
      {reading && (
        <BoardAndRack
          situation={situation}
          reading={reading}
          preview={preview}
          selected={state.view === 'plays' && !isExploring ? selected : null}
          isInPage={host.gamePage !== undefined}
          isActive={isActive}
          allowHost={ways.allowHost}
          onSelect={select}
          onFilter={position && list && isFullList ? filterBy : undefined}
        />
      )}
    </div>
  );
}
