import type { Settings } from '@/protocol/settings';
import { MIN_GAME_SIDE } from '@/session/frame-tree';
import { partInFullScreen } from './full-screen';

type Restore = () => void;
type Side = Settings['side'];

/** The largest frame or canvas of the page, which is where a game would be. */
function gameSurface(): HTMLElement | null {
  const visibleAreaOf = (element: Element): number => {
    const { width, height } = element.getBoundingClientRect();
    return Math.min(width, height) >= MIN_GAME_SIDE && element.checkVisibility() ? width * height : 0;
  };
  const [largest] = [...document.querySelectorAll<HTMLElement>('iframe, canvas')].sort(
    (a, b) => visibleAreaOf(b) - visibleAreaOf(a),
  );
  return largest && visibleAreaOf(largest) > 0 ? largest : null;
}

function override({ style }: HTMLElement, property: string, value: string): Restore {
  const [before, priority] = [style.getPropertyValue(property), style.getPropertyPriority(property)];
  style.setProperty(property, value, 'important');
  return () => style.setProperty(property, before, priority);
}

/** A frame that is fixed, or sized by the viewport, takes no notice of the page's width, and is fitted by itself. */
function fitFrame(frame: HTMLIFrameElement, start: number, end: number): Restore[] {
  const before = frame.getBoundingClientRect();
  const room = end - Math.max(start, before.left);
  if ((before.left >= start - 1 && before.right <= end + 1) || room < MIN_GAME_SIDE) return [];
  const restores = [override(frame, 'max-width', `${room}px`)];
  const { left, right } = frame.getBoundingClientRect();
  const shift = left < start ? start - left : Math.min(0, end - right);
  return Math.abs(shift) < 1 ? restores : [...restores, override(frame, 'translate', `${shift}px 0`)];
}

/** Narrows the page as a narrower window would, and only where the panel would otherwise cover the game. */
function narrowPage(panelWidth: number, side: Side, surface: HTMLElement | null): Restore[] {
  const page = document.documentElement;
  const [start, end] = side === 'left' ? [panelWidth, page.clientWidth] : [0, page.clientWidth - panelWidth];
  const rect = surface?.getBoundingClientRect();
  const isCovered = !rect || (side === 'left' ? rect.left < start - 1 : rect.right > end + 1);
  if (panelWidth === 0 || !isCovered) return [];
  // The margin is set for either side, since a right-to-left page would otherwise keep to the right.
  const restores = [
    override(page, 'width', `calc(100% - ${panelWidth}px)`),
    override(page, `margin-${side}`, `${panelWidth}px`),
  ];
  return surface instanceof HTMLIFrameElement ? [...restores, ...fitFrame(surface, start, end)] : restores;
}

/** Chrome fixes the size of an element in full screen, so it is scaled down beside the panel. */
function shrinkFullScreen(element: HTMLElement, panelWidth: number, side: Side): Restore[] {
  if (panelWidth === 0) return [];
  return [
    override(element, 'transform-origin', side === 'left' ? 'right' : 'left'),
    override(element, 'scale', String(1 - panelWidth / innerWidth)),
  ];
}

/** Returns a function to call with the panel's width and side whenever they, or the page, may have changed. */
export function keepRoom(signal: AbortSignal): (panelWidth: number, side: Side) => void {
  let restores: Restore[] = [];
  let arranged: unknown[] = [];
  const circumstances = (panelWidth: number, side: Side): unknown[] => {
    const surface = panelWidth > 0 ? gameSurface() : null;
    const left = surface?.getBoundingClientRect().left;
    return [panelWidth, side, innerWidth, partInFullScreen(), surface, surface?.offsetWidth, left];
  };
  const arrange = (panelWidth: number, side: Side): void => {
    if (circumstances(panelWidth, side).every((value, index) => value === arranged[index])) return;
    for (const restore of restores) restore();
    const part = partInFullScreen();
    restores = part ? shrinkFullScreen(part, panelWidth, side) : narrowPage(panelWidth, side, gameSurface());
    arranged = circumstances(panelWidth, side);
  };
  signal.addEventListener('abort', () => arrange(0, 'right'));
  return arrange;
}
