import { useMemo } from 'preact/hooks';
import { type PlacedTile, type Square, sameSquare } from '@/game/board';
import { type Action, formatAction, tilesOf } from '@/game/move';
import type { Suggestion } from '@/protocol/advice';
import { turnChoicesOf } from '@/session/notes';
import type { Plays } from '@/session/plays';
import { isInDoubt } from '@/session/ranking';
import type { Row } from '@/session/rows';
import type { Situation } from '@/session/situation';
import { useWorkspace } from '../workspace-context';
import type { HintState } from './use-hints';
import { useScopedState } from './use-scoped-state';

/** What to draw on the small board, the game's board and the rack. All of it belongs to one position of one game. */
export interface Preview {
  /** The play that the player has pointed at, pinned or been given as a hint. */
  readonly tiles: readonly PlacedTile[];
  /** The same, or else the first play by itself, or a hint's arrow. */
  readonly ghosts: readonly PlacedTile[];
  /** Whether the play that `ghosts` belong to is in doubt. */
  readonly isDoubtful: boolean;
  /** The rack tiles to mark: a small letter is a blank that stands for that letter. */
  readonly used: string;
  readonly highlighted: readonly Square[];
  /** The premiums that the play in `tiles` opens. */
  readonly opened: readonly Square[];
  readonly pinnedKey: string | null;
  point(row: Row | null): void;
  pin(row: Row | null): void;
}

/** A laid blank is not always read as one, so a blank and a tile of its letter count as the same. */
export const isSameLetterThere = (one: PlacedTile, other: PlacedTile): boolean =>
  sameSquare(one, other) && one.letter.toUpperCase() === other.letter.toUpperCase();

export function usedBy(action: Action | null | undefined): string {
  return action?.kind === 'swap'
    ? action.tiles
    : tilesOf(action)
        .map(({ letter }) => letter)
        .join('');
}

/** A pinned or hinted play may outlast the list that it came from. One that no list has shown is not known to be sure. */
function useDoubtTest({ position, reading }: Situation, plays: Plays): (action?: Action | null) => boolean {
  const listed = useMemo(() => new Map<string, Suggestion>(), [plays.scope]);
  for (const { key, suggestion } of [plays.ranked, plays.list].flatMap((list) => list?.moves ?? []))
    listed.set(key, suggestion);
  return (action) => {
    const suggestion = action && listed.get(formatAction(action));
    return !suggestion || !position || isInDoubt(suggestion, position, reading);
  };
}

export function usePreview(situation: Situation, plays: Plays, hints: HintState | null, isActive: boolean): Preview {
  const { unsubmitted } = situation;
  const { state, dispatch, settings } = useWorkspace();
  const [pointed, point] = useScopedState<Row | null>(`${settings.hints} ${plays.listKey}`, null);
  const isDoubtful = useDoubtTest(situation, plays);
  const choices = turnChoicesOf(state);
  const pin = (row: Row | null): void => dispatch({ type: 'playPinned', action: row?.suggestion.action ?? null });

  const given = hints?.given ?? [];
  const actions = { point, pin, pinnedKey: choices.pinned && formatAction(choices.pinned) };
  if (settings.hints) {
    const tiles = given.findLast((step) => step.tiles)?.tiles ?? [];
    const isWhole = hints !== null && hints.nextOffer === undefined;
    const used = isWhole ? usedBy(hints.target) : (given.find((step) => step.rackTiles)?.rackTiles ?? '');
    const highlighted = given.flatMap(({ square }) => square ?? []);
    // An arrow would cover the tile that the player lays there.
    const arrows = unsubmitted.length > 0 ? [] : given.flatMap(({ arrow }) => arrow ?? []);
    const ghosts = tiles.length > 0 ? tiles : arrows;
    return { ...actions, tiles, ghosts, isDoubtful: isDoubtful(hints?.target), used, highlighted, opened: [] };
  }

  // A play that was pinned in the full list is no choice among the good words.
  const isPinListed = settings.help === 'best' || plays.list?.rows.some(({ key }) => key === actions.pinnedKey);
  const chosen = pointed?.suggestion.action ?? (isPinListed ? choices.pinned : null);
  const chosenRow = pointed ?? plays.list?.moves.find(({ key }) => key === actions.pinnedKey);
  const isStill = isActive && !plays.isLookingAhead && situation.standing.turn !== 'opponent';
  // A given board has no ghost tiles, so its first play is always drawn on the small board.
  const drawsOnSmallBoard = settings.help === 'good' || situation.isStandIn;
  const isDrawn = situation.isStandIn || (settings.ghostFirstPlay && isStill);
  const first = isDrawn ? plays.list?.rows[0]?.suggestion.action : null;
  // A player who is laying another word does not want this one in the way.
  const isFollowed = unsubmitted.every((laid) => tilesOf(first).some((tile) => isSameLetterThere(tile, laid)));
  const drawn = chosen ?? (isFollowed ? first : null);
  return {
    ...actions,
    tiles: tilesOf(drawsOnSmallBoard ? drawn : chosen),
    ghosts: tilesOf(drawn),
    isDoubtful: isDoubtful(drawn),
    used: usedBy(drawn),
    highlighted: plays.filter.square ? [plays.filter.square] : [],
    opened: settings.help === 'best' ? (chosenRow?.suggestion.openedSquares ?? []) : [],
  };
}
