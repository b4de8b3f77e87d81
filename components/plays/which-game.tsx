import type { JSX } from 'preact';
import { OTHER_GAME_REASONS } from '@/game/which-game';
import type { Situation } from '@/session/situation';
import { Callout } from '../common/callout';
import { gamesFor } from '../game-choice';
import { useWorkspace } from '../workspace-context';

/** Asks for the rules of a board that does not tell them. The answer holds for that game. */
export function WhichGame({ situation }: { situation: Situation }): JSX.Element {
  const { dispatch } = useWorkspace();
  const { otherGame, rulesChoices } = situation.reading ?? {};
  const answers = gamesFor(situation)
    .filter(({ id }) => !rulesChoices || rulesChoices.includes(id))
    .map(({ id, name }) => ({ label: `It is ${name}`, run: () => dispatch({ type: 'rulesChosen', rules: id }) }));
  if (otherGame) {
    return (
      <Callout tone="warning" title="This looks like another game." actions={answers}>
        No scores are given, since {OTHER_GAME_REASONS[otherGame]}.
      </Callout>
    );
  }
  return (
    <Callout title="Which game is this?" actions={answers}>
      The board does not tell for sure, and each game and language scores in its own way.
    </Callout>
  );
}
