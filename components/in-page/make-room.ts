type Restore = () => void;

export const MIN_GAME_SIDE = 300;

/** The largest frame or canvas of the page, which is where a game would be. */
export function gameSurface(): HTMLElement | null {
  const areaOf = (element: Element): number => {
    const { width, height } = element.getBoundingClientRect();
    return Math.min(width, height) >= MIN_GAME_SIDE && element.checkVisibility() ? width * height : 0;
  };
  const [largest] = [...document.querySelectorAll<HTMLElement>('iframe, canvas')].sort((a, b) => areaOf(b) - areaOf(a));
  return largest && areaOf(largest) > 0 ? largest : null;
}

function override({ style }: HTMLElement, property: string, value: string): Restore {
  const [before, priority] = [style.getPropertyValue(property), style.getPropertyPriority(property)];
  style.setProperty(property, value, 'important');
  return () => style.setProperty(property, before, priority);
}

/** Narrows the page as a narrower window would, and only where the panel would otherwise cover the game. */
function narrowPage(panelWidth: number, surface: HTMLElement | null): Restore[] {
  const page = document.documentElement;
  const edge = page.clientWidth - panelWidth;
  const isCovered = (): boolean => !surface || surface.getBoundingClientRect().right > edge + 1;
  if (panelWidth === 0 || !isCovered()) return [];
  const restores = [override(page, 'width', `calc(100% - ${panelWidth}px)`)];
  // A frame that is fixed, or sized by the viewport, takes no notice of the page's width.
  const room = surface instanceof HTMLIFrameElement ? edge - surface.getBoundingClientRect().left : 0;
  if (surface && room >= MIN_GAME_SIDE && isCovered()) restores.push(override(surface, 'max-width', `${room}px`));
  return restores;
}

/** Returns a function to call with the panel's width whenever that, or the page, may have changed. */
export function keepRoom(signal: AbortSignal): (panelWidth: number) => void {
  let restores: Restore[] = [];
  let arranged: unknown[] = [];
  const circumstances = (panelWidth: number): unknown[] => {
    const surface = panelWidth > 0 ? gameSurface() : null;
    return [panelWidth, innerWidth, surface, surface?.offsetWidth];
  };
  const arrange = (panelWidth: number): void => {
    if (circumstances(panelWidth).every((value, index) => value === arranged[index])) return;
    for (const restore of restores) restore();
    restores = narrowPage(panelWidth, gameSurface());
    arranged = circumstances(panelWidth);
  };
  signal.addEventListener('abort', () => arrange(0));
  return arrange;
}
