import type { JSX } from 'preact';
import { ALL_RULES } from '@/game/rule-sets';
import { hasBoardOfSize, type Rules, type RulesId } from '@/game/rules';
import { isGameInDoubt } from '@/game/which-game';
import type { Situation } from '@/session/situation';
import { useWorkspace } from './workspace-context';

/** The games that have a board of the size on screen. */
export const gamesFor = ({ reading }: Situation): Rules[] =>
  ALL_RULES.filter((rules) => !reading || hasBoardOfSize(rules, reading.board.length));

/** Names the game on screen, and lets the player say that it is another. With no board, it is the game of the tools. */
export function GameChoice({ situation }: { situation: Situation }): JSX.Element {
  const { dispatch } = useWorkspace();
  const isUnknown = situation.reading !== null && isGameInDoubt(situation.reading);
  return (
    <select
      class="game-choice"
      aria-label="Game rules"
      title="The game whose rules apply"
      value={isUnknown ? '' : situation.rules}
      onChange={({ currentTarget }) => dispatch({ type: 'rulesChosen', rules: currentTarget.value as RulesId })}
    >
      {isUnknown && <option value="">Which game?</option>}
      {gamesFor(situation).map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}
