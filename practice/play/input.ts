import { type Square, sameSquare, step } from '@/game/board';
import { BLANK } from '@/game/rules';
import { holds, type Point } from '@/utils/rect';
import { make, type View } from '../views/view';
import { askForBlank } from './dialogs';
import type { MatchController } from './match-controller';

type GetLatest = () => { readonly controller: MatchController; readonly view: View };

const DRAG_DISTANCE = 5;
const ARROWS: Readonly<Record<string, ['across' | 'down', number]>> = {
  ArrowLeft: ['across', -1],
  ArrowRight: ['across', 1],
  ArrowUp: ['down', -1],
  ArrowDown: ['down', 1],
};

function squareAt(latest: GetLatest, point: Point): Square | undefined {
  const { controller, view } = latest();
  const rect = view.boardRect();
  const pitch = rect.width / controller.match.board.length;
  if (!holds(rect, point)) return undefined;
  return { row: Math.floor((point.y - rect.y) / pitch), col: Math.floor((point.x - rect.x) / pitch) };
}

const slotAt = (latest: GetLatest, point: Point): number =>
  latest()
    .view.slotRects()
    .findIndex((rect) => holds(rect, point));

async function put(controller: MatchController, slot: number, square: Square): Promise<void> {
  const tile = controller.laid.find((laid) => laid.slot === slot)?.letter ?? controller.slots[slot];
  const letter = tile === BLANK ? await askForBlank() : tile;
  if (letter && controller.isFree(square)) controller.lay(slot, square, letter);
}

async function click(latest: GetLatest, point: Point): Promise<void> {
  const { controller } = latest();
  const square = squareAt(latest, point);
  const slot = slotAt(latest, point);
  if (controller.slots[slot]) controller.selectedSlot = controller.selectedSlot === slot ? null : slot;
  if (!square) return;
  const { cursor, selectedSlot } = controller;
  if (controller.laidAt(square)) controller.takeBack(controller.laidAt(square));
  else if (!controller.isFree(square)) controller.cursor = null;
  else if (selectedSlot !== null) await put(controller, selectedSlot, square);
  else
    controller.cursor = {
      ...square,
      direction: cursor?.direction === 'across' && sameSquare(cursor, square) ? 'down' : 'across',
    };
}

async function drop(latest: GetLatest, slot: number, point: Point): Promise<void> {
  const { controller } = latest();
  const square = squareAt(latest, point);
  if (square) {
    if (controller.isFree(square)) await put(controller, slot, square);
    return;
  }
  controller.laid = controller.laid.filter((laid) => laid.slot !== slot);
  const target = slotAt(latest, point);
  if (target >= 0) controller.moveInRack(slot, target);
}

function followPress(latest: GetLatest, start: PointerEvent): void {
  const { controller } = latest();
  const square = squareAt(latest, start);
  const laid = square && controller.laidAt(square);
  const slot = laid?.slot ?? slotAt(latest, start);
  const tile = laid?.letter ?? controller.slots[slot];
  const draggedTile = make('div', { class: 'in-hand' }, tile?.replace(BLANK, '').toUpperCase() ?? '');
  const press = new AbortController();
  const { signal } = press;
  signal.addEventListener('abort', () => draggedTile.remove());

  const onMove = ({ x, y }: PointerEvent): void => {
    if (!tile || (!draggedTile.isConnected && Math.hypot(x - start.x, y - start.y) < DRAG_DISTANCE)) return;
    draggedTile.style.translate = `${x}px ${y}px`;
    if (!draggedTile.isConnected) document.body.append(draggedTile);
  };
  const onRelease = async (end: PointerEvent): Promise<void> => {
    const wasDragged = draggedTile.isConnected;
    press.abort();
    await (wasDragged ? drop(latest, slot, end) : click(latest, end));
    controller.redraw();
  };
  addEventListener('pointermove', onMove, { signal });
  addEventListener('pointerup', onRelease, { signal });
  addEventListener('pointercancel', () => press.abort(), { signal });
}

function pressKey(controller: MatchController, { key, shiftKey }: KeyboardEvent): boolean {
  const middle = controller.match.board.length >> 1;
  const cursor = controller.cursor ?? { row: middle, col: middle, direction: 'across' };
  if (/^[a-z]$/i.test(key)) {
    controller.cursor = cursor;
    controller.type(shiftKey ? key.toLowerCase() : key.toUpperCase());
  } else if (key in ARROWS) {
    const next = step(cursor, ...ARROWS[key]);
    controller.cursor = controller.match.board[next.row]?.[next.col] ? { ...cursor, ...next } : cursor;
  } else if (key === ' ')
    controller.cursor = { ...cursor, direction: cursor.direction === 'across' ? 'down' : 'across' };
  else if (key === 'Backspace') controller.takeBack();
  else if (key === 'Escape') controller.recall();
  else if (key === 'Enter') controller.play();
  else return false;
  return true;
}

export function listenForInput(playArea: HTMLElement, latest: GetLatest): void {
  playArea.addEventListener('pointerdown', (event) => {
    if (event.button === 0) followPress(latest, event);
  });
  addEventListener('keydown', (event) => {
    const isForButton = event.target instanceof HTMLButtonElement && [' ', 'Enter'].includes(event.key);
    if (isForButton || event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog')) return;
    if (!pressKey(latest().controller, event)) return;
    event.preventDefault();
    latest().controller.redraw();
  });
}
