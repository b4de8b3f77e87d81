import { type Square, sameSquare } from '@/game/board';
import type { RulesId } from '@/game/rules';
import type { SquareChange } from '@/protocol/remembered-game';
import { inScope } from '@/utils/scoped';
import { correct } from './correct-game';
import { correctRack, correctSquare, type Replaced, withReplaced } from './corrections';
import { changeOfRules } from './games/rules-of-game';
import { gameOnScreen, type Sighting } from './memory';
import { sourceOf } from './situation';
import type { SessionState } from './state';

export type CorrectionEvent =
  | { readonly type: 'squareCorrected'; readonly square: Square; readonly change: SquareChange }
  | { readonly type: 'rackCorrected'; readonly tiles: string }
  | { readonly type: 'unusualTilesAccepted' }
  | { readonly type: 'rulesChosen'; readonly rules: RulesId }
  | { readonly type: 'rulesChoiceUndone' }
  | { readonly type: 'correctionUndone' };

/** Of corrections that were not made here and now, only the order of the squares is known. */
function likelyLast({ corrections: { squares, rack } }: Sighting): Replaced {
  const square = squares.at(-1);
  return square ? { kind: 'square', square, index: squares.length - 1 } : { kind: rack ? 'rack' : 'unusualTiles' };
}

export function withCorrection(state: SessionState, event: CorrectionEvent, now: number): SessionState {
  const { sighting } = state;
  const [source, game] = [sourceOf(state), gameOnScreen(state)];
  if (!source || !game || !sighting) return event.type === 'rulesChosen' ? { ...state, toolRules: event.rules } : state;
  const { corrections } = game;
  const { reading } = source;
  const history = inScope(state.replaced, `${game.id} ${reading.board}`) ?? [];
  const apply = (change: Parameters<typeof correct>[2], value: readonly Replaced[]): SessionState => {
    const memory = correct(state, source, change, now);
    return { ...state, ...memory, replaced: { scope: `${memory.sighting?.gameId} ${reading.board}`, value } };
  };
  switch (event.type) {
    case 'squareCorrected': {
      const { square, change } = event;
      const index = corrections.squares.findIndex((other) => sameSquare(other, square));
      const replaced = { kind: 'square', square, was: corrections.squares[index], index } as const;
      return apply({ corrections: correctSquare(corrections, reading, square, change) }, [...history, replaced]);
    }
    case 'rackCorrected': {
      const replaced = { kind: 'rack', was: corrections.rack } as const;
      return apply({ corrections: correctRack(corrections, reading, event.tiles) }, [...history, replaced]);
    }
    case 'unusualTilesAccepted':
      return apply({ unusualTiles: true }, [...history, { kind: 'unusualTiles' }]);
    case 'rulesChosen':
      return apply({ ...changeOfRules(game, event.rules, reading), isRulesChosen: true }, history);
    case 'rulesChoiceUndone':
      return apply({ ...changeOfRules(game, reading.rules, reading), isRulesChosen: undefined }, history);
    case 'correctionUndone': {
      const last = history.at(-1) ?? likelyLast(sighting);
      const unusualTiles = game.unusualTiles && last.kind !== 'unusualTiles';
      return apply({ corrections: withReplaced(corrections, last), unusualTiles }, history.slice(0, -1));
    }
  }
}
