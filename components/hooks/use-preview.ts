import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { PlacedTile, Square } from '@/game/board';
import { formatAction } from '@/game/move';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import type { Current } from '@/session/current';
import { turnChoicesOf } from '@/session/notes';
import { STEPS_TO_LENGTH, STEPS_TO_PLACE, STEPS_TO_WORD } from '../plays/hints';
import type { Row } from '../plays/rows';
import { useServices } from '../services';
import type { Plays } from './use-plays';
import { useScopedState } from './use-scoped-state';

/** What to draw on the small board and the real one. All of it belongs to one position of one game. */
export interface Preview {
  readonly tiles: readonly PlacedTile[];
  readonly highlighted: readonly Square[];
  readonly pinnedKey: string | null;
  /** The play that the hints lead to, while they are on. */
  readonly hinted: ScoredPlay | null;
  readonly hintsRevealed: number;
  point(row: Row | null): void;
  pin(row: Row | null): void;
  revealHint(): void;
}

const newTilesOf = (play: ScoredPlay | null | undefined): PlacedTile[] =>
  play?.words[0].tiles.filter(({ isNew }) => isNew).map(({ row, col, letter }) => ({ row, col, letter })) ?? [];

export function usePreview({ position, key }: Current, plays: Plays): Preview {
  const { state, dispatch, preferences, revision } = useServices();
  const { hints } = preferences.settings;
  const [pointed, point] = useScopedState<Row | null>(`${key} ${revision} ${hints} ${plays.listKey}`, null);
  const { hintsRevealed, pinned } = turnChoicesOf(state);
  const pin = (row: Row | null): void => dispatch({ type: 'playPinned', action: row?.suggestion.action ?? null });

  // With other words, the pinned play may be no play, and the hints may lead to another.
  const choiceRevision = useRef(preferences.choiceRevision);
  useLayoutEffect(() => {
    if (choiceRevision.current === preferences.choiceRevision) return;
    choiceRevision.current = preferences.choiceRevision;
    if (pinned) pin(null);
    if (hintsRevealed > 0) dispatch({ type: 'hintsRevealed', count: 0 });
  }, [preferences.choiceRevision]);

  const target = state.retry?.rating.best.kind === 'play' ? state.retry.rating.best : plays.advice?.topScoring?.action;
  const hinted = useMemo(
    () => (hints && position && target?.kind === 'play' ? scorePlay(position, target.tiles) : null),
    [hints, position, target],
  );
  const pinnedPlay = useMemo(() => {
    const play = !hints && position && pinned?.kind === 'play' ? scorePlay(position, pinned.tiles) : null;
    // A word may have been refused while another game was on the screen.
    return play?.words.some(({ word }) => preferences.choice.removed.includes(word)) ? null : play;
  }, [hints, position, pinned, preferences.choiceRevision]);
  const shown = hinted && hintsRevealed >= STEPS_TO_WORD ? hinted : pointed ? pointed.play : pinnedPlay;
  const tiles = useMemo(() => newTilesOf(shown), [shown]);

  const hintedSquares = hinted && hintsRevealed >= STEPS_TO_PLACE ? hinted.words[0].tiles : [];
  const filteredSquares = plays.filter.square && !hints ? [plays.filter.square] : [];
  return {
    tiles,
    highlighted: [...hintedSquares.slice(0, hintsRevealed >= STEPS_TO_LENGTH ? undefined : 1), ...filteredSquares],
    pinnedKey: pinned && formatAction(pinned),
    hinted,
    hintsRevealed,
    point,
    pin,
    revealHint: () => dispatch({ type: 'hintsRevealed', count: Math.min(STEPS_TO_WORD, hintsRevealed + 1) }),
  };
}
