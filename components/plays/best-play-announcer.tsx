import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { titleOfAction } from '@/session/action-names';
import { isKeptClose } from '@/session/help';
import type { Plays } from '@/session/plays';
import { wordsKeyOf } from '@/session/preferences';
import { describePlace, rowsOf } from '@/session/rows';
import type { Situation } from '@/session/situation';
import { wordsOnScreen } from '@/session/words-on-screen';
import { useWorkspace } from '../workspace-context';

/** Tells a screen reader the best play once a turn, when look-ahead has had its say. */
export function BestPlayAnnouncer({ situation, plays }: { situation: Situation; plays: Plays }): JSX.Element {
  const { settings, state } = useWorkspace();
  const { hints } = settings;
  const { position, standing } = situation;
  // With other words, the play that was named may be no play.
  const key =
    situation.key &&
    `${situation.key} ${wordsKeyOf(wordsOnScreen(state))} ${settings.help} ${isKeptClose(state) && standing.scores}`;
  const said = useRef({ key, text: '' });
  if ((key !== null && key !== said.current.key) || hints) said.current = { key, text: '' };
  const isSettled = !plays.isLookingAhead && standing.turn !== 'opponent' && !hints;
  const [best] =
    position && plays.ranked && isSettled && said.current.text === '' ? rowsOf(position, plays.ranked, 1) : [];
  if (position && best) {
    const place = best.play ? `, ${best.play.score} points, ${describePlace(best.play)}` : '';
    said.current = {
      key,
      text: `${settings.help === 'best' ? 'Best play' : 'A good word'}: ${titleOfAction(position, best.suggestion.action)}${place}.`,
    };
  }
  return (
    <p class="visually-hidden best-play" aria-live="polite">
      {said.current.text}
    </p>
  );
}
