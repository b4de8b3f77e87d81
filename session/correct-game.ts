import { hasTiles, letterAt, tilesOn, withTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import type { RememberedGame, Source } from '@/protocol/remembered-game';
import { withoutCorrections } from './corrections';
import type { Placed, Visit } from './games/add-reading';
import { advance, keepingNotes } from './games/advance';
import { compare } from './games/compare';
import { findGame } from './games/find-game';
import { withLateTiles } from './games/late-tiles';
import { lastIndex, upTo } from './games/positions';
import { restartedAt } from './games/seen-position';
import { candidatesFor, corrected, gameOnScreen, type Memory, settle } from './memory';

/** A game seen once may have been misread into a game of its own. Corrected, it joins the one that it continues. */
function rejoin(memory: Memory, game: RememberedGame, reading: Reading, visit: Visit): Placed | null {
  const others = candidatesFor(memory, reading, Boolean(game.isDraft)).filter(
    (other) => other.id !== game.id && rulesOf(other) === rulesOf(game),
  );
  const placed = findGame(others, () => reading, visit, undefined);
  if (!placed) return null;
  const { corrections, unusualTiles } = placed.game;
  const squares = [...withoutCorrections(corrections, game.corrections).squares, ...game.corrections.squares];
  const joined = {
    corrections: { ...corrections, ...game.corrections, squares },
    unusualTiles: unusualTiles || game.unusualTiles,
    ...(game.isRulesChosen && { isRulesChosen: true }),
    name: placed.game.name ?? game.name,
    imported: game.imported ?? placed.game.imported,
  };
  return { ...placed, game: { ...placed.game, ...joined } };
}

/** A correction says what was there all along, so it rewrites the position on screen and starts no new one. */
export function correct(memory: Memory, source: Source, change: Partial<RememberedGame>, now: number): Memory {
  const before = gameOnScreen(memory);
  if (!before || !memory.sighting) return memory;
  const { index, reading: shown, unsubmitted } = memory.sighting;
  const game = { ...before, ...change };
  const reading = corrected(source.reading, game);
  const visit = { now, isLive: false };
  // Tiles that are only laid are no part of the correction.
  const board = withTiles(
    reading.board,
    unsubmitted.map((tile) => ({ ...tile, letter: letterAt(shown.board, tile) })),
  );
  const moved = withLateTiles({ game, index }, board, source.reading.board);
  if (game.positions.length === 1) {
    // A board that is being typed in from empty is no misreading, and passes through the early boards of other games.
    const joined = hasTiles(source.reading.board) && rejoin(memory, game, reading, visit);
    const rest = { ...memory, games: memory.games.filter((other) => other !== before), mergedId: game.id };
    if (joined) return settle(rest, joined, source, 'player', now);
    const restarted = keepingNotes({ game: restartedAt(game, reading), index, reading }, moved);
    return settle(memory, restarted, source, 'player', now);
  }
  // A square whose correction is undone, or that was typed anew, may differ from the record too.
  const retyped = tilesOn(shown.board).flatMap((tile) =>
    letterAt(board, tile) === tile.letter ? [] : { ...tile, readAs: '' },
  );
  const corrections = { squares: [...before.corrections.squares, ...game.corrections.squares, ...retyped] };
  const comparison = compare({ ...(index === lastIndex(game) ? upTo(moved, index - 1) : moved), corrections }, reading);
  const placed = (comparison && advance(comparison, visit)) ?? { game, index, reading };
  const rewritten = keepingNotes({ ...placed, game: { ...placed.game, corrections: game.corrections } }, moved);
  return settle(memory, rewritten, source, 'player', now);
}
