import type { Reading } from '@/game/reading';
import { rememberLast } from '@/utils/memo';
import { gapBetween, type Rect } from '@/utils/rect';
import { inSlices } from '../page/slices';
import type { PageSnapshot } from '../page/snapshot';
import { createRackReader } from '../rack/rack-tiles';
import type { Reader, ReaderResult, ReaderTools } from '../reader';
import { type RequestState, retrying } from '../retrying';
import { NO_GRID, type ParsedBoard, parseBoard, toResult } from './parse-board';
import type { Repaint } from './repaint';

const ANIMATION_POLL_MS = 40;
const LONGEST_ANIMATION_MS = 2000;
/** A change that settles within this time is not reported, since the notice would vanish before it could be read. */
const OUTDATED_AFTER_MS = 200;

/** A tile in a CSS transition is between two squares, and no mutation says so. */
function isAnimating(board: Rect | null): boolean {
  return document.getAnimations().some(({ playState, effect }) => {
    if (!board || playState !== 'running' || !(effect instanceof KeyframeEffect) || !effect.target) return false;
    const moves = effect
      .getKeyframes()
      .some((frame) => ['transform', 'translate', 'top', 'left', 'opacity'].some((name) => name in frame));
    const isBrief = Number(effect.getComputedTiming().endTime) < LONGEST_ANIMATION_MS;
    return moves && isBrief && gapBetween(effect.target.getBoundingClientRect(), board) < 0;
  });
}

function createRepaintReader(tools: ReaderTools): (repaint: Repaint | undefined) => RequestState<Reading | null> {
  let last: { readonly key: string; readonly answer: () => RequestState<Reading | null> } | undefined;
  return (repaint) => {
    if (!repaint) return { state: 'ready', value: null };
    if (last?.key !== repaint.key) {
      const picture = repaint.paint();
      const request = async (): Promise<Reading | null> => {
        const dataUrl = await picture;
        const result = dataUrl ? await tools.readPicture(dataUrl) : null;
        return result?.ok ? result.reading : null;
      };
      last = { key: repaint.key, answer: retrying(request, tools) };
    }
    return last.answer();
  };
}

/**
 * Reads any grid of elements by geometry and text. A parsed board is reported only once it has settled: its images are
 * read, no tile is in a CSS transition, and a snapshot taken while the page was changing has been confirmed by a second
 * one. Until then the result is `changing`, for two seconds at most.
 */
export function createElementReader(tools: ReaderTools): Reader {
  const { scanner } = tools;
  const readRack = createRackReader(tools);
  const readRepaint = createRepaintReader(tools);
  const tileColours = new Set<string>();
  const parsingOf = rememberLast((snapshot: PageSnapshot) => inSlices(parseBoard(snapshot, tileColours)));
  let settled: { readonly parsed?: ParsedBoard; readonly result: ReaderResult } = { result: { state: 'searching' } };
  /** This is what the last snapshot showed, while the page may still be changing. */
  let unsettled: { readonly since: number; key: string; isAnimating: boolean } | undefined;

  const changing = (): ReaderResult => {
    tools.pollAgainIn(ANIMATION_POLL_MS);
    if (settled.result.state !== 'read') return unsettled ? { state: 'changing', outdated: true } : settled.result;
    const differs = unsettled !== undefined && unsettled.key !== JSON.stringify(settled.result);
    return { state: 'changing', outdated: differs && performance.now() - (unsettled?.since ?? 0) > OUTDATED_AFTER_MS };
  };

  const settle = (current: ParsedBoard): ReaderResult => {
    const [rack, picture] = [readRack(current.racks), readRepaint(current.repaint)];
    if (rack.state === 'failed') return rack;
    if (picture.state === 'failed' && !current.tiles) return picture;
    const since = unsettled?.since ?? performance.now();
    if (rack.state === 'waiting' || picture.state === 'waiting') {
      unsettled = { since, key: '', isAnimating: false };
      return changing();
    }
    const result = toResult(current, rack.value, picture.state === 'ready' ? picture.value : null);
    const key = JSON.stringify(result);
    const isConfirmed = !scanner.wasMidChange || key === (unsettled?.key ?? JSON.stringify(settled.result));
    const isMoving = isAnimating(current.visible.boardRect());
    if ((isMoving || !isConfirmed) && performance.now() - since < LONGEST_ANIMATION_MS) {
      unsettled = { since, key, isAnimating: isMoving };
      if (!isMoving) scanner.invalidate();
      return changing();
    }
    unsettled = undefined;
    settled = { parsed: current, result };
    return result;
  };

  let current: ParsedBoard | undefined;
  const poll = (): ReaderResult => {
    if (unsettled?.isAnimating) {
      const mayWait = performance.now() - unsettled.since < LONGEST_ANIMATION_MS;
      if (mayWait && isAnimating(current?.visible.boardRect() ?? null)) return changing();
      unsettled.isAnimating = false;
      scanner.invalidate();
    }
    const snapshot = scanner.current();
    if (!snapshot) return changing();
    const parsed = parsingOf(snapshot)();
    if (!parsed) {
      tools.pollAgainIn(0);
      return changing();
    }
    current = parsed.value;
    if (current) return settled.parsed === current ? settled.result : settle(current);
    unsettled = undefined;
    settled = { result: NO_GRID };
    return NO_GRID;
  };
  return { name: 'elements', poll };
}
