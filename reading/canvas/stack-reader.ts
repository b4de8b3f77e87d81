import { hasTiles, withSquares } from '@/game/board';
import type { Reading } from '@/game/reading';
import { withMoreValues } from '@/game/which-game';
import { rememberLast } from '@/utils/memo';
import { mapRect } from '@/utils/rect';
import { withoutDialogs } from '../elements/visible-board';
import type { PageSnapshot } from '../page/snapshot';
import { findRacks } from '../rack/find-racks';
import { NO_RACK, type Rack, type RackCandidate, type RackReader } from '../rack/rack-tiles';
import { findWebClientRack } from '../rack/web-client-rack';
import type { FoundBoard, ReaderResult, ReaderTools } from '../reader';
import type { RequestState } from '../retrying';
import { type CanvasStack, isStrip } from './canvas-stack';
import { StackWatch } from './stack-watch';

const CHANGING: ReaderResult = { state: 'changing', outdated: false };

function racksBeside(
  snapshot: PageSnapshot,
  canvas: Element,
  board: FoundBoard,
  tileColours: Set<string>,
): RackCandidate[] {
  const box = snapshot.boxes.find(({ element }) => element === canvas);
  const live = board.boardRect();
  if (!box || !live) return [];
  const rect = mapRect(live, canvas.getBoundingClientRect(), box.rect);
  return findRacks(withoutDialogs(snapshot.boxes, rect, box), rect, board.reading.board.length, tileColours);
}

/** A layer that gives no pixels may be empty, or may hold every tile. Any tiles at all would cover the centre. */
function doubtEmptyBoard(reading: Reading): Reading {
  if (hasTiles(reading.board)) return reading;
  const middle = reading.board.length >> 1;
  return { ...reading, mayHideTiles: true, unsure: withSquares(reading.unsure, [{ row: middle, col: middle }]) };
}

/** Follows a stack, and pairs its board with a rack: in the known slots, else in the picture, else in any elements. */
export function createStackReader(stack: CanvasStack, tools: ReaderTools, readRack: RackReader): () => ReaderResult {
  const watch = new StackWatch(stack, tools);
  const knownSlotsAt = rememberLast((_pageVersion: string) => findWebClientRack());
  const tileColours = new Set<string>();
  const besideBoard = rememberLast((snapshot: PageSnapshot, board: FoundBoard) =>
    racksBeside(snapshot, stack.main, board, tileColours),
  );
  let lastRackKey = '';
  const pair = rememberLast((board: FoundBoard, rackKey: string, hasUnseenLayer: boolean): ReaderResult => {
    const { printed = [], ...rack }: Rack = JSON.parse(rackKey);
    const reading = withMoreValues({ ...board.reading, ...rack }, printed);
    return { ...board, reading: hasUnseenLayer ? doubtEmptyBoard(reading) : reading };
  });
  const isUnseenLayer = (canvas: HTMLCanvasElement): boolean => tools.sourceOf(canvas).isUnseen && !isStrip(canvas);

  const rackFor = (board: FoundBoard): RequestState<Rack> => {
    const inSlots = readRack(knownSlotsAt(tools.scanner.pageVersion()));
    if (inSlots.state !== 'ready' || inSlots.value !== NO_RACK) return inSlots;
    const { rack, unsureRack } = board.reading;
    if (rack) return { state: 'ready', value: { rack, unsureRack } };
    const snapshot = tools.scanner.current();
    const beside = snapshot ? readRack(besideBoard(snapshot, board)) : ({ state: 'waiting' } as const);
    return beside.state === 'ready' && beside.value === NO_RACK
      ? { state: 'ready', value: { rack, unsureRack } }
      : beside;
  };

  return () => {
    const board = watch.poll();
    if (board.state !== 'read') {
      // The new tiles' images are read while the board settles.
      if (board.state !== 'failed') readRack(knownSlotsAt(tools.scanner.pageVersion()));
      return board;
    }
    const answer = rackFor(board);
    if (answer.state !== 'ready') return answer.state === 'failed' ? answer : CHANGING;
    const rackKey = JSON.stringify(answer.value);
    const isNewRack = rackKey !== lastRackKey;
    lastRackKey = rackKey;
    // A new rack goes only with a board that is still exactly as it was read, or that is copied after the rack changed.
    return isNewRack && !watch.confirm() ? CHANGING : pair(board, rackKey, stack.layers.some(isUnseenLayer));
  };
}
