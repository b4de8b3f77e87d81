import { useEffect } from 'preact/hooks';
import { formatAction } from '@/game/move';
import { afterSuggestions } from '@/platform/suggestions-first';
import type { ShownAdvice } from '@/protocol/remembered-game';
import type { RankedList } from '@/session/ranking';
import type { HintState } from '../hooks/use-hints';
import type { Plays } from '../hooks/use-plays';
import { useWorkspace } from '../workspace-context';

/** Look-ahead never tries more moves than this. */
const MAX_VALUES = 25;

function summarise({ moves }: RankedList): ShownAdvice['analysis'] {
  const tried = moves.filter(({ isUntried }) => !isUntried).slice(0, MAX_VALUES);
  const values = tried.map(({ key, value, exact }) => ({ move: key, value, exact }));
  return { best: moves[0].suggestion.action, bestEquity: moves[0].value, values };
}

/** Tells the session which move the panel gives as the best, so that following it is never called a miss. */
export function useShownAdvice({ listKey, ranked }: Plays, hints: HintState | null): void {
  const { state, dispatch, preferences } = useWorkspace();
  const { ranking, hintTarget } = preferences.settings;
  // The first play of a filtered list, or the best everyday word, need not be the best play.
  const first = hints && hintTarget === 'best' ? formatAction(hints.target) : ranked?.moves[0]?.key;
  const analysed = ranked?.isAnalysed ? ranked : undefined;
  // This draws the panel again, so it waits until the list is painted.
  useEffect(() => {
    const { sighting } = state;
    if (first === undefined || !sighting) return;
    const advice = { ranking, firstMoves: [first], analysis: analysed && summarise(analysed) };
    void afterSuggestions().then(() => dispatch({ type: 'adviceShown', sighting, advice }));
  }, [listKey, first, ranking, analysed]);
}
