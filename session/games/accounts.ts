import { emptyBoard } from '@/game/board';
import { formatAction, scoreOf } from '@/game/move';
import { withPoints } from '@/game/record';
import { BLANK } from '@/game/rules';
import { MAX_CHECKED_WORDS, type RememberedGame, type SeenPosition } from '@/protocol/remembered-game';
import { rememberRecent } from '@/utils/memo';
import { type Account, type Change, ELSEWHERE_COST, explainChange, explainFirstSight } from './explain';
import { indexOfSquare, setupAt, tileAt } from './positions';

/** An account that costs more than this is not believed: turns that were not seen are the likelier cause. */
export const MAX_COST = 3.5;
const UNKNOWN_WORD_COST = 2.5;
/** Where the board's word is new to us, its stem may well be too. */
const UNKNOWN_STEM_COST = 1;
/** The player was seen laying other tiles. */
const OTHER_TILES_COST = 2;

// Each reading works through its whole game again, and all but the last change are as they were.
const explain = rememberRecent(200, (change: Change, isFirst: boolean) =>
  isFirst ? explainFirstSight(change) : explainChange(change),
);

function changeAt(game: RememberedGame, index: number): Change {
  const { rules, board, premiums, positions } = game;
  const { added, rack, unsureRackCount } = positions[index];
  // A square that is unsure and empty now was surely empty in earlier positions, or it would have been mended.
  const bearsOnChange = (square: number): boolean =>
    index === positions.length - 1 || positions.slice(0, index + 1).some((position) => position.added.includes(square));
  return {
    before: index > 0 ? setupAt(game, index - 1) : { rules, board: emptyBoard(board.length), rack: '', premiums },
    added: added.toSorted((a, b) => a - b).map((square) => tileAt(board, square)),
    rackAfter: rack,
    unsure: game.unsure.filter(bearsOnChange).map((square) => tileAt(board, square)),
    unsureRackCount: unsureRackCount + (positions[index - 1]?.unsureRackCount ?? 0),
  };
}

function sureTurnsOf({ turns, sureTurns }: Account, position: SeenPosition, before: SeenPosition): number {
  if (position.isAmbiguous) return 0;
  if (!position.isUnscored) return sureTurns;
  // Any tile of the opponent's may be a blank, and so may one of the player's who held one.
  const firstDoubtful = turns.findIndex(({ by }) => by === 'opponent' || before.rack.includes(BLANK));
  return firstDoubtful < 0 ? sureTurns : Math.min(sureTurns, firstDoubtful);
}

/** Whether either player may have made the first of two plays, and the plays or their points would then differ. */
function hangsOnOrder(accounts: readonly Account[]): boolean {
  const pairs = accounts.filter(
    ({ turns, cost }) => turns.length === 2 && turns[0].action.kind === 'play' && cost <= ELSEWHERE_COST,
  );
  const playsOf = ({ turns }: Account): string => String(turns.map(({ action }) => formatAction(action)).sort());
  return pairs.some((one) =>
    pairs.some((other) => one.turns[0].by !== other.turns[0].by && playsOf(one) !== playsOf(other)),
  );
}

/** Who laid a word that was there at first sight does not follow from later turns, since a pass may lie between. */
function accountsAtFirstSight(game: RememberedGame): Account[] {
  const [{ added, turn, readScores, typedScores, isAmbiguous, isUnscored }] = game.positions;
  const accounts = explain(changeAt(game, 0), true);
  const stated = typedScores ?? readScores;
  if (added.length === 0) return accounts;
  if (!stated) return (turn || game.takesLikelierOrder) && !isAmbiguous && !isUnscored ? accounts : [];
  // Scores that agree vouch for the premiums under the word too.
  return accounts
    .filter(({ turns: [{ by, action }] }) => String(withPoints([0, 0], by, scoreOf(action))) === String(stated))
    .map((account) => ({ ...account, sureTurns: 1 }));
}

/** How the game can have reached this position from the one before, with all that is known of the game weighed in. */
export function accountsAt(game: RememberedGame, index: number): Account[] {
  const { board, positions, checkedWords } = game;
  const { isFlawed, turn } = positions[index];
  if (isFlawed) return [];
  if (index === 0) return accountsAtFirstSight(game);
  const accounts = explain(changeAt(game, index), false);
  const laid = positions[index - 1].laid?.join();
  const playsLaidTiles = ({ turns }: Account): boolean =>
    turns.some(
      ({ by, action }) =>
        by === 'me' && action.kind === 'play' && action.tiles.map((tile) => indexOfSquare(board, tile)).join() === laid,
    );
  const wasSeenLaying = accounts.some(playsLaidTiles);
  const weighed = accounts.map((account) => {
    let cost = account.cost + (wasSeenLaying && !playsLaidTiles(account) ? OTHER_TILES_COST : 0);
    for (const { word, longer } of account.lengthened) {
      if (checkedWords[word] === false) cost += checkedWords[longer] === false ? UNKNOWN_STEM_COST : UNKNOWN_WORD_COST;
    }
    return { ...account, cost, sureTurns: sureTurnsOf(account, positions[index], positions[index - 1]) };
  });
  const isOrderUnknown = !game.takesLikelierOrder && !turn && !positions[index - 1].turn && hangsOnOrder(weighed);
  return isOrderUnknown ? weighed.map((account) => ({ ...account, sureTurns: 0 })) : weighed;
}

/** The cost of the likeliest account, which is infinite where there is none. */
export function leastCostAt(game: RememberedGame, index: number): number {
  return Math.min(...accountsAt(game, index).map(({ cost }) => cost));
}

/** The words that a dictionary must be asked about, since the session holds none. */
export function wordsToCheck(game: RememberedGame): string[] {
  const lengthened = game.positions
    .flatMap((_, index) => accountsAt(game, index))
    .flatMap((account) => account.lengthened);
  const words = new Set(lengthened.flatMap(({ word, longer }) => [word, longer]));
  const room = MAX_CHECKED_WORDS - Object.keys(game.checkedWords).length;
  return [...words].filter((word) => game.checkedWords[word] === undefined).slice(0, room);
}
