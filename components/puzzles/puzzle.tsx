import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isSameAction } from '@/game/move';
import { attemptOf } from '@/game/record';
import { solvesPuzzle } from '@/protocol/about-as-good';
import { describeMade } from '@/session/action-names';
import type { Puzzle } from '@/session/review/puzzles';
import { whyOf } from '@/session/review/why';
import { Callout } from '../common/callout';
import { useFocusRequest } from '../common/use-focus-request';
import { describeUnknown } from '../common/wording';
import { Explorer, findsEverydayBest } from '../explore/explorer';
import { describeScore, TryResult } from '../explore/try-result';
import { useExploredList } from '../explore/use-explored-list';
import { type ExplorerState, useExplorer } from '../explore/use-explorer';
import { useAnswer } from '../hooks/use-answer';
import { hintStepsOf } from '../plays/hint-steps';
import { HintList } from '../plays/hints';
import { WhyCard } from '../review/why-card';
import { useWorkspace } from '../workspace-context';

type Verdict = 'right' | 'same' | 'weaker' | 'noWord';

/** Undefined until a turn has been tried and played out. */
function verdictOn({ chosen, isTry, pairOf }: ExplorerState, { turn, rating }: Puzzle): Verdict | undefined {
  const pair = isTry ? pairOf(chosen) : undefined;
  if (!pair) return undefined;
  if (isSameAction(pair.turn.action, turn.action)) return 'same';
  if (pair.turn.unknownWords.length > 0) return 'noWord';
  return solvesPuzzle(pair.turn, pair.first, rating.ranking) ? 'right' : 'weaker';
}

function WrongTry({
  explorer,
  verdict,
}: {
  explorer: ExplorerState;
  verdict: Verdict | undefined;
}): JSX.Element | null {
  const { position, chosen, isTry, pairOf } = explorer;
  if (!chosen || !isTry) return null;
  return (
    <Callout tone={verdict ? 'warning' : 'info'} title={describeScore(position, chosen)}>
      {!verdict && 'Playing it out…'}
      {verdict === 'same' && 'That is the turn that you made.'}
      {verdict === 'weaker' && 'There is a better one.'}
      {verdict === 'noWord' && describeUnknown(pairOf(chosen)?.turn.unknownWords ?? [])}
    </Callout>
  );
}

/** One costly turn to try again. It must be keyed, so that the same puzzle starts afresh when it comes back. */
export function PuzzleView({ puzzle, onNext }: { puzzle: Puzzle; onNext(): void }): JSX.Element {
  const { state, dispatch, engine } = useWorkspace();
  const { gameId, key, entry, turn, rating } = puzzle;
  const { position, scorelessTurns, action: played } = turn;
  const root = useRef<HTMLDivElement>(null);
  const focus = useFocusRequest(root);
  const [ending, setEnding] = useState<'found' | 'shown'>();
  const [hintCount, setHintCount] = useState(0);
  const [hasSlipped, setSlipped] = useState(false);
  const query = { position, scorelessTurns, action: played, ranking: rating.ranking, known: rating, ms: 0 };
  const { value: review, error: reviewError } = useAnswer({
    scope: `${state.answers.round}`,
    ask: () => engine.review({ query, choice: state.preferences.choices[position.rules] }),
  });
  const { list, error } = useExploredList({ position, scorelessTurns }, review?.rating.ranking, review);
  const explorer = useExplorer({ position, scorelessTurns }, list, { yardstick: played });
  // The last step is the answer itself.
  const steps = useMemo(() => hintStepsOf(position, rating.best, rating.ranking).slice(0, -1), []);
  const isUnaided = hintCount === 0 && !hasSlipped;

  const record = (isSolved: boolean): void => dispatch({ type: 'puzzleTried', gameId, key, isSolved });
  const end = (how: 'found' | 'shown'): void => {
    setEnding(how);
    record(how === 'found' && isUnaided);
    if (how === 'shown') explorer.choose(rating.best);
    focus('.callout button');
  };
  const verdict = ending ? undefined : verdictOn(explorer, puzzle);
  useLayoutEffect(() => {
    if (verdict === 'right') end('found');
    // A word that the dictionary lacks costs no turn in the game either.
    if (verdict === 'weaker') setSlipped(true);
  }, [verdict]);
  const skip = (): void => {
    record(false);
    onNext();
  };

  const hints = ending ? [] : steps.slice(0, hintCount);
  const why = ending && review && whyOf(position, review, entry);
  return (
    <div ref={root} class="puzzle stack">
      <div aria-live="polite">
        {ending ? (
          <Callout
            tone={ending === 'found' ? 'good' : 'info'}
            title={ending === 'found' ? 'Solved.' : 'Here is the answer.'}
            actions={[{ label: 'Next puzzle', run: onNext }]}
          >
            {ending === 'found' && isUnaided ? 'You found it unaided.' : 'This puzzle will come back.'}
          </Callout>
        ) : (
          <p>
            You {describeMade(position, attemptOf(entry))} here{entry.withdrawn && ', and it was challenged off'}.{' '}
            <strong>Find a better turn.</strong> {puzzle.result && <span class="tag warning">Missed before</span>}
          </p>
        )}
      </div>
      <Explorer
        explorer={explorer}
        error={reviewError ?? error}
        isHidden={!ending}
        played={played}
        best={rating.best}
        isBestEveryday={findsEverydayBest(rating, review)}
        hints={hints}
      >
        {ending ? (
          <>
            <TryResult explorer={explorer} hidesPlace={false} />
            {why && <WhyCard why={why} />}
          </>
        ) : (
          <>
            <WrongTry explorer={explorer} verdict={verdict} />
            {hints.length > 0 && <HintList given={hints} />}
            {hints.length > 0 && review && review.best.rareWords.length > 0 && (
              <p class="warnings">It needs a rare word.</p>
            )}
            <div class="actions">
              <button
                type="button"
                class="button"
                onClick={() => (hintCount < steps.length ? setHintCount(hintCount + 1) : end('shown'))}
              >
                {hintCount < steps.length ? `Hint: ${steps[hintCount].offer.toLowerCase()}` : 'Show the answer'}
              </button>
              {hintCount < steps.length && (
                <button type="button" class="button" onClick={() => end('shown')}>
                  Show the answer
                </button>
              )}
              <button type="button" class="button" onClick={skip}>
                Skip
              </button>
            </div>
          </>
        )}
      </Explorer>
    </div>
  );
}
