// Drawn phones of other games, with their scores and tiles left.

import { tilesOn } from '@/game/board';
import { CROSSPLAY } from '@/game/rule-sets/crossplay';
import { WORDFEUD } from '@/game/rule-sets/wordfeud';
import { defaultLayoutFor, type Rules } from '@/game/rules';
import { fullBagOf } from '@/reading/numbers/tiles-left';
import { drawGameHeader, type HeaderLook, tallPhoneFrame } from './game-headers';
import { randomGame } from './games';
import { drawGame, type Kind, perhapsAsJpeg } from './kinds';

/** The reader knows only the first three. */
const CAPTIONS = ['Tiles left', 'Letters over', 'Pièces restantes', 'Brickor kvar', 'Steine übrig', 'Fichas restantes'];

function headed(rules: Rules, looks: readonly HeaderLook[], player: string): Kind {
  return (random, styling, vocabulary) => {
    const game = randomGame(random, vocabulary, defaultLayoutFor(rules, 15), rules);
    const frame = tallPhoneFrame(random.pick([480, 750, 1080]));
    const { canvas, truth } = drawGame(random, game, frame, { ...styling, values: rules.values, hasValues: true });
    const tilesLeft = Math.max(0, fullBagOf({ ...game, rules: rules.id }) - tilesOn(game.board).length);
    const look = random.pick(looks);
    const isTurned = look === 'table' && random.chance(0.5);
    const inOrder = <Item>([mine, theirs]: readonly Item[]): [Item, Item] =>
      isTurned ? [theirs, mine] : [mine, theirs];
    const bannerStart = look === 'bag' && random.chance(0.15) ? random.pick([0.2, 9]) : undefined;
    drawGameHeader(canvas, random, random.pick(styling.fonts), frame.board, look, {
      scores: inOrder(game.scores),
      names: inOrder([player, 'Rival']),
      tilesLeft,
      caption: random.pick(CAPTIONS),
      lastPlay: `Rival played AD for ${random.below(60)} points`,
      bannerStart,
    });
    const shown = {
      scores: bannerStart === undefined ? game.scores : null,
      tilesLeft: (bannerStart ?? 15) > 7.5 ? tilesLeft : null,
    };
    return perhapsAsJpeg(random, { canvas, truth: { ...truth, rules: rules.id, ...shown } });
  };
}

export const HEADED_KINDS: Readonly<Record<string, Kind>> = {
  'cards or a table with scores': headed(WORDFEUD, ['icon', 'cards', 'table'], 'Player'),
  'a bag with scores': headed(CROSSPLAY, ['bag'], 'You'),
};
