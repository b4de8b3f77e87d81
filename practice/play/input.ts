import { type Square, sameSquare, step } from '@/game/board';
import { BLANK } from '@/game/rules';
import { holds, type Point } from '@/utils/rect';
import { make, type View } from '../views/view';
import { askForBlank } from './dialogs';
import type { Session } from './session';

type Current = () => { readonly session: Session; readonly view: View };

const DRAG_DISTANCE = 5;
const ARROWS: Readonly<Record<string, ['across' | 'down', number]>> = {
  ArrowLeft: ['across', -1],
  ArrowRight: ['across', 1],
  ArrowUp: ['down', -1],
  ArrowDown: ['down', 1],
};

function squareAt(current: Current, point: Point): Square | undefined {
  const { session, view } = current();
  const rect = view.boardRect();
  const pitch = rect.width / session.match.board.length;
  if (!holds(rect, point)) return undefined;
  return { row: Math.floor((point.y - rect.y) / pitch), col: Math.floor((point.x - rect.x) / pitch) };
}

const slotAt = (current: Current, point: Point): number =>
  current()
    .view.slotRects()
    .findIndex((rect) => holds(rect, point));

async function put(session: Session, slot: number, square: Square): Promise<void> {
  const tile = session.laid.find((laid) => laid.slot === slot)?.letter ?? session.slots[slot];
  const letter = tile === BLANK ? await askForBlank() : tile;
  if (letter && session.isFree(square)) session.lay(slot, square, letter);
}

async function click(current: Current, point: Point): Promise<void> {
  const { session } = current();
  const square = squareAt(current, point);
  const slot = slotAt(current, point);
  if (session.slots[slot]) session.selectedSlot = session.selectedSlot === slot ? null : slot;
  if (!square) return;
  const { cursor, selectedSlot } = session;
  if (session.laidAt(square)) session.takeBack(session.laidAt(square));
  else if (!session.isFree(square)) session.cursor = null;
  else if (selectedSlot !== null) await put(session, selectedSlot, square);
  else
    session.cursor = {
      ...square,
      direction: cursor?.direction === 'across' && sameSquare(cursor, square) ? 'down' : 'across',
    };
}

async function drop(current: Current, slot: number, point: Point): Promise<void> {
  const { session } = current();
  const square = squareAt(current, point);
  if (square) {
    if (session.isFree(square)) await put(session, slot, square);
    return;
  }
  session.laid = session.laid.filter((laid) => laid.slot !== slot);
  const target = slotAt(current, point);
  if (target >= 0) session.moveInRack(slot, target);
}

function followPress(current: Current, start: PointerEvent): void {
  const { session } = current();
  const square = squareAt(current, start);
  const laid = square && session.laidAt(square);
  const slot = laid?.slot ?? slotAt(current, start);
  const tile = laid?.letter ?? session.slots[slot];
  const inHand = make('div', { class: 'in-hand' }, tile?.replace(BLANK, '').toUpperCase() ?? '');
  const press = new AbortController();
  const { signal } = press;
  signal.addEventListener('abort', () => inHand.remove());

  const onMove = ({ x, y }: PointerEvent): void => {
    if (!tile || (!inHand.isConnected && Math.hypot(x - start.x, y - start.y) < DRAG_DISTANCE)) return;
    inHand.style.translate = `${x}px ${y}px`;
    if (!inHand.isConnected) document.body.append(inHand);
  };
  const onRelease = async (end: PointerEvent): Promise<void> => {
    const wasDragged = inHand.isConnected;
    press.abort();
    await (wasDragged ? drop(current, slot, end) : click(current, end));
    session.redraw();
  };
  addEventListener('pointermove', onMove, { signal });
  addEventListener('pointerup', onRelease, { signal });
  addEventListener('pointercancel', () => press.abort(), { signal });
}

function pressKey(session: Session, { key, shiftKey }: KeyboardEvent): boolean {
  const middle = session.match.board.length >> 1;
  const cursor = session.cursor ?? { row: middle, col: middle, direction: 'across' };
  if (/^[a-z]$/i.test(key)) {
    session.cursor = cursor;
    session.type(shiftKey ? key.toLowerCase() : key.toUpperCase());
  } else if (key in ARROWS) {
    const next = step(cursor, ...ARROWS[key]);
    session.cursor = session.match.board[next.row]?.[next.col] ? { ...cursor, ...next } : cursor;
  } else if (key === ' ') session.cursor = { ...cursor, direction: cursor.direction === 'across' ? 'down' : 'across' };
  else if (key === 'Backspace') session.takeBack();
  else if (key === 'Escape') session.recall();
  else if (key === 'Enter') session.play();
  else return false;
  return true;
}

export function listenForInput(stage: HTMLElement, current: Current): void {
  stage.addEventListener('pointerdown', (event) => {
    if (event.button === 0) followPress(current, event);
  });
  addEventListener('keydown', (event) => {
    const isForButton = event.target instanceof HTMLButtonElement && [' ', 'Enter'].includes(event.key);
    if (isForButton || event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog')) return;
    if (!pressKey(current().session, event)) return;
    event.preventDefault();
    current().session.redraw();
  });
}
