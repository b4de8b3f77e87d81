import type { Reading } from '@/game/reading';
import type { ReadStatus } from '@/protocol/read-status';

export interface PanelState {
  /** Null until a game appears or the player asks for the panel. */
  readonly isShown: boolean | null;
  readonly wasOpenedByPlayer: boolean;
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
  return hides ? { ...panel, isShown: false } : { isShown: true, wasOpenedByPlayer: true };
}

/** The panel appears by itself with the first game, and never again once the player has hidden it. */
export function showForGame(panel: PanelState, status: ReadStatus): PanelState {
  return panel.isShown === null && status.state !== 'none' ? { ...panel, isShown: true } : panel;
}
