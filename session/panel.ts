import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { DEFAULT_RULES } from '@/game/rules';
import { isGameInDoubt } from '@/game/which-game';
import type { ReadStatus } from '@/protocol/read-status';

export interface PanelState {
  /** Null until a game appears or the player asks for the panel. */
  readonly isShown: boolean | null;
  readonly wasOpenedByPlayer: boolean;
  /** The page is not one of those of Words with Friends. */
  readonly isOnOtherSite?: boolean;
}

export type PanelEvent =
  { readonly type: 'toolbarClicked'; readonly isCollapsed: boolean } | { readonly type: 'panelOpened' };

export const UNDECIDED_PANEL: PanelState = { isShown: null, wasOpenedByPlayer: false };

/** A click on the toolbar icon hides a panel that is doing its job, and otherwise opens it. */
export function nextPanel(panel: PanelState, event: PanelEvent, status: ReadStatus): PanelState {
  // The first click on a board that is not read whole lets capture look for the rest.
  const isWhole = ({ rack, mayHideTiles }: Reading): boolean => rack !== null && !mayHideTiles;
  const isReading = status.state === 'read' && (isWhole(status.reading) || panel.wasOpenedByPlayer);
  const hides = event.type === 'toolbarClicked' && panel.isShown && !event.isCollapsed && isReading;
  return hides ? { ...panel, isShown: false } : { ...panel, isShown: true, wasOpenedByPlayer: true };
}

/** Other games are rated on their own sites, so help with them is given there only when the player asks. */
export const needsClick = ({ isOnOtherSite }: PanelState, status: ReadStatus): boolean =>
  isOnOtherSite === true &&
  status.state === 'read' &&
  (isGameInDoubt(status.reading) || rulesOf(status.reading).id !== DEFAULT_RULES);

/** The panel appears by itself with the first game, and never again once the player has hidden it. */
export function showForGame(panel: PanelState, status: ReadStatus): PanelState {
  if (needsClick(panel, status)) return panel.isShown && !panel.wasOpenedByPlayer ? { ...panel, isShown: null } : panel;
  // Until a board is read, nothing tells which game another site has.
  const isGameThere = status.state !== 'none' && !(panel.isOnOtherSite && status.state === 'changing');
  return panel.isShown === null && isGameThere ? { ...panel, isShown: true } : panel;
}
