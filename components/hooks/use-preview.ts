import { useMemo } from 'preact/hooks';
import type { PlacedTile, Square } from '@/game/board';
import { type ScoredPlay, scorePlay } from '@/game/scorer';
import type { Current } from '@/session/current';
import { STEPS_TO_LENGTH, STEPS_TO_PLACE, STEPS_TO_WORD } from '../plays/hints';
import type { Row } from '../plays/rows';
import { useServices } from '../services';
import type { Plays } from './use-plays';
import { useScopedState } from './use-scoped-state';

/** What to draw on the small board and the real one. All of it lapses with the position. */
export interface Preview {
  readonly tiles: readonly PlacedTile[];
  readonly highlighted: readonly Square[];
  readonly pinned: Row | null;
  /** The play that the hints lead to, while they are on. */
  readonly hinted: ScoredPlay | null;
  readonly hintsRevealed: number;
  point(row: Row | null): void;
  pin(row: Row | null): void;
  revealHint(): void;
}

const newTilesOf = (play: ScoredPlay | null | undefined): PlacedTile[] =>
  play?.words[0].tiles.filter(({ isNew }) => isNew).map(({ row, col, letter }) => ({ row, col, letter })) ?? [];

export function usePreview({ position }: Current, plays: Plays): Preview {
  const { preferences, revision } = useServices();
  const { hints } = preferences.settings;
  const scope = position && `${position.board} ${position.premiums} ${position.rack} ${revision} ${hints}`;
  const [pointed, point] = useScopedState<Row | null>(`${scope} ${plays.listKey}`, null);
  const [pinned, pin] = useScopedState<Row | null>(scope, null);
  const [hintsRevealed, setRevealed] = useScopedState(scope, 0);

  const top = plays.advice?.topScoring?.action;
  const hinted = useMemo(
    () => (hints && position && top?.kind === 'play' ? scorePlay(position, top.tiles) : null),
    [hints, position, top],
  );
  const shown = hinted && hintsRevealed >= STEPS_TO_WORD ? hinted : (pointed ?? pinned)?.play;
  const tiles = useMemo(() => newTilesOf(shown), [shown]);

  const hintedSquares = hinted && hintsRevealed >= STEPS_TO_PLACE ? hinted.words[0].tiles : [];
  const filteredSquares = plays.filter.square && !hints ? [plays.filter.square] : [];
  return {
    tiles,
    highlighted: [...hintedSquares.slice(0, hintsRevealed >= STEPS_TO_LENGTH ? undefined : 1), ...filteredSquares],
    pinned,
    hinted,
    hintsRevealed,
    point,
    pin,
    revealHint: () => setRevealed(Math.min(STEPS_TO_WORD, hintsRevealed + 1)),
  };
}
