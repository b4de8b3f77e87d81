// What the panel shows follows from the help that the player chose, and what they have asked of this game and turn.

import type { Rating } from '@/game/record';
import type { HelpKind, Settings } from '@/protocol/settings';
import { inScope } from '@/utils/scoped';
import { gameOnScreen } from './memory';
import { situationOf, turnKeyOf } from './situation';
import type { SessionState } from './state';

export const isKeptClose = (state: SessionState): boolean => gameOnScreen(state)?.isKeptClose === true;

export const isFullListAskedFor = (state: SessionState): boolean =>
  inScope(state.list.isFullList, turnKeyOf(situationOf(state))) === true;

/** The help before "More". The best play has no place in a game that is kept close. */
function usualHelpOf(state: SessionState): HelpKind {
  const { help } = state.preferences.settings;
  return help === 'best' && isKeptClose(state) ? 'good' : help;
}

/** The settings as they apply on screen. */
export function settingsOf(state: SessionState): Settings {
  const { settings } = state.preferences;
  const help = usualHelpOf(state);
  if (help === 'best') return settings;
  if (help === 'nudge') return { ...settings, hints: true, automatic: true };
  return { ...settings, help: isFullListAskedFor(state) ? 'best' : help, hints: false };
}

/** Whether the panel says unasked how good a move is. In a game that is kept close, no move is too weak. */
export function marksMoves(state: SessionState): boolean {
  const { help, marksMoves: isAskedFor } = state.preferences.settings;
  return (help === 'best' || isAskedFor) && !isKeptClose(state);
}

/** The player wants to find plays unaided, in whichever game. */
export const hidesBestPlays = ({ preferences: { settings } }: SessionState): boolean =>
  settings.help === 'nudge' || (settings.help === 'best' && settings.hints);

/** Moves are held against the help that the player chose. */
export const markingOf = (state: SessionState): Rating['ranking'] =>
  usualHelpOf(state) === 'best' ? state.preferences.settings.ranking : 'everyday';
