import type { Reading } from '@/game/reading';
import { rememberLast } from '@/utils/memo';
import type { Rect } from '@/utils/rect';
import { gapBetween } from '@/utils/rect';
import { createRackReader } from '../rack/rack-tiles';
import type { Finding, Reader, ReaderTools } from '../reader';
import { type Answer, retrying } from '../retrying';
import type { Repaint } from './repaint';
import { conclude, NO_GRID, type Study, study } from './study';

const ANIMATION_POLL_MS = 40;
const LONGEST_ANIMATION_MS = 2000;
/** Sooner than this, the new reading is there before a notice that the old one is out of date could be read. */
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

function createRepaintReader(tools: ReaderTools): (repaint: Repaint | undefined) => Answer<Reading | null> {
  let last: { readonly key: string; readonly answer: () => Answer<Reading | null> } | undefined;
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

/** Reads any grid of elements by geometry and text. */
export function createElementReader(tools: ReaderTools): Reader {
  const { surveyor } = tools;
  const readRack = createRackReader(tools);
  const readRepaint = createRepaintReader(tools);
  const tileColours = new Set<string>();
  const studyOf = rememberLast(study);
  let settled: { readonly study?: Study; readonly finding: Finding } = { finding: { state: 'searching' } };
  /** What the last survey showed, while the page may still be on its way to something else. */
  let glimpse: { readonly since: number; key: string; isAnimating: boolean } | undefined;

  const changing = (): Finding => {
    tools.lookAgainIn(ANIMATION_POLL_MS);
    if (settled.finding.state !== 'read') return glimpse ? { state: 'changing', outdated: true } : settled.finding;
    const differs = glimpse !== undefined && glimpse.key !== JSON.stringify(settled.finding);
    return { state: 'changing', outdated: differs && performance.now() - (glimpse?.since ?? 0) > OUTDATED_AFTER_MS };
  };

  const settle = (current: Study): Finding => {
    const [rack, picture] = [readRack(current.racks), readRepaint(current.repaint)];
    if (rack.state === 'failed') return rack;
    if (picture.state === 'failed' && !current.tiles) return picture;
    const since = glimpse?.since ?? performance.now();
    if (rack.state === 'waiting' || picture.state === 'waiting') {
      glimpse = { since, key: '', isAnimating: false };
      return changing();
    }
    const finding = conclude(current, rack.value, picture.state === 'ready' ? picture.value : null);
    const key = JSON.stringify(finding);
    const isConfirmed = !surveyor.wasHurried || key === (glimpse?.key ?? JSON.stringify(settled.finding));
    const isMoving = isAnimating(current.stage.boardRect());
    if ((isMoving || !isConfirmed) && performance.now() - since < LONGEST_ANIMATION_MS) {
      glimpse = { since, key, isAnimating: isMoving };
      if (!isMoving) surveyor.distrust();
      return changing();
    }
    glimpse = undefined;
    settled = { study: current, finding };
    return finding;
  };

  let current: Study | undefined;
  const look = (): Finding => {
    if (glimpse?.isAnimating) {
      const isPatient = performance.now() - glimpse.since < LONGEST_ANIMATION_MS;
      if (isPatient && isAnimating(current?.stage.boardRect() ?? null)) return changing();
      glimpse.isAnimating = false;
      surveyor.distrust();
    }
    const survey = surveyor.current();
    if (!survey) return changing();
    current = studyOf(survey, tileColours);
    if (current) return settled.study === current ? settled.finding : settle(current);
    glimpse = undefined;
    settled = { finding: NO_GRID };
    return NO_GRID;
  };
  return { name: 'elements', look };
}
