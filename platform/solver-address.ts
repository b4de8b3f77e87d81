/** What the full-tab page opens on, where that is not the last board. */
export type Opening = { readonly view: 'games' | 'puzzles' } | { readonly view: 'review'; readonly gameId: string };

export const addressOfSolver = (opening?: Opening): string =>
  `/solver.html${opening ? `?${new URLSearchParams(opening)}` : ''}`;

/** Call it on the full-tab page. It takes the opening out of the address, so that a reload does not go back to it. */
export function takeOpeningFromAddress(): Opening | undefined {
  const parameters = new URLSearchParams(location.search);
  const [view, gameId] = [parameters.get('view'), parameters.get('gameId')];
  history.replaceState(null, '', location.pathname);
  return view === 'games' || view === 'puzzles' ? { view } : view === 'review' && gameId ? { view, gameId } : undefined;
}
