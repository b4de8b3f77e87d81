import { type PlacedTile, sameSquare, tilesOn } from '@/game/board';
import { BLANK, tileOf } from '@/game/rules';
import { tilesById } from '@/game/tile-ids';
import { type Match, PLAYER } from './match';

const USER_IDS = [1001, 1002];
const SWAP = 101;

function toMoves(match: Match): object[] {
  const unused: (string | null)[] = tilesById(match.board.length);
  const idOf = ({ letter }: PlacedTile): string => {
    const id = unused.indexOf(tileOf(letter));
    unused[id] = null;
    return tileOf(letter) === BLANK ? `${id},${letter},` : `${id},`;
  };
  const placing = (tiles: readonly PlacedTile[]): object => {
    const [first, last] = [tiles[0], tiles[tiles.length - 1]];
    const walk = tilesOn(match.board).filter(
      ({ row, col }) => row >= first.row && row <= last.row && col >= first.col && col <= last.col,
    );
    const text = walk.map((square) => (tiles.some((tile) => sameSquare(tile, square)) ? idOf(square) : '*,')).join('');
    return { from_x: first.col, from_y: first.row, to_x: last.col, to_y: last.row, text };
  };
  const scored = (scores: readonly number[]): object => ({
    data: { scores: Object.fromEntries(USER_IDS.map((id, index) => [id, scores[index]])) },
  });
  return [
    ...tilesOn(match.start).map((tile) => ({ ...placing([tile]), ...scored([0, 0]) })),
    ...match.turns.map(({ by, action, scores }) => ({
      ...(action.kind === 'play'
        ? placing(action.tiles)
        : { from_x: action.kind === 'swap' ? SWAP : 0, from_y: 0, to_x: 0, to_y: 0, text: null }),
      user_id: USER_IDS[by],
      ...scored(scores),
    })),
  ];
}

/** Offers the games as the real frame does. Each use of what a player must not know is noted in `peeks`. */
export function offerGameObject(currentMatch: () => Match, peeks: string[]): void {
  const peek = (name: string): number => peeks.push(name);
  const gameOf = (id: string, moves: object[], mover: number): object => {
    const data = {
      id,
      turn_type: mover === PLAYER ? 'YourTurn' : 'TheirTurn',
      current_move_user_id: USER_IDS[mover],
      moves,
      get random_seed(): number {
        return peek('random_seed');
      },
    };
    return {
      data,
      toJSON: () => JSON.stringify({ type: 'game', className: 'wwf.game.Resource', data }),
      convertMovesToPulls: () => peek('convertMovesToPulls'),
    };
  };
  const games = (): object[] => [
    gameOf('9000', [{ from_x: 7, from_y: 7, to_x: 8, to_y: 7, text: '101,24,' }], PLAYER),
    gameOf('9001', toMoves(currentMatch()), currentMatch().mover),
  ];
  const wwf = {
    game: { Manager: { getGames: games, getGame: (id: string) => games()[Number(id) - 9000] } },
    get Bag(): number {
      return peek('Bag');
    },
  };
  Object.assign(window, { wwf });
}
