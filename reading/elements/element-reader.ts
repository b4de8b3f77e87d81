import type { Problem } from '../../game/problem';
import type { Reading, Rect } from '../../game/reading';
import { BOARD_SIZES, defaultLayoutFor } from '../../game/rules';
import { centreOf, gapBetween, holds } from '../geometry';
import { rememberLast } from '../memo';
import type { Survey } from '../page/survey';
import { findRacks } from '../rack/find-racks';
import { tileColourOf } from '../rack/places';
import { createRackReader, type Rack, type RackCandidate } from '../rack/rack-tiles';
import type { Finding, Reader, ReaderTools } from '../reader';
import { type Answer, retrying } from '../retrying';
import { type Premiums, readPremiums } from './premiums';
import { planRepaint, type Repaint } from './repaint';
import { findStage, type Stage } from './stage';
import { hidesTiles, readTiles, type Tiles } from './tiles';

/** All that the elements tell by themselves, before any image is read. */
interface Study {
  readonly stage: Stage;
  readonly racks: readonly RackCandidate[];
  /** Undefined where there are tiles, but not as text. */
  readonly tiles?: Tiles;
  readonly premiums?: Premiums;
  readonly repaint?: Repaint;
}

const NO_GRID: Finding = { state: 'absent', note: 'no grid of elements' };
const UNREADABLE_TILES: Problem = {
  code: 'unreadable-canvas',
  message:
    'The tiles are pictures that the page keeps closed. Click the Words with Hints toolbar icon to read them from the screen.',
};
const UNSURE_CONFIDENCE = 0.5;
const ANIMATION_POLL_MS = 40;
const LONGEST_ANIMATION_MS = 2000;
/** How long a change may go on before the last reading is taken to be out of date. */
const OUTDATED_AFTER_MS = 400;

function study({ boxes }: Survey, tileColours: Set<string>): Study | undefined {
  const stage = findStage(boxes);
  if (!stage) return undefined;
  for (const colour of stage.faces.map(tileColourOf)) if (colour) tileColours.add(colour);
  const racks = findRacks(stage.boxes, stage.lattice.rect, stage.lattice.xs.length, tileColours);
  const tiles = hidesTiles(stage) ? undefined : readTiles(stage, racks[0]?.showsValues ?? false);
  const premiums = readPremiums(stage.faces);
  const repaint = tiles && premiums && !premiums.assumedLayout ? undefined : planRepaint(stage);
  return { stage, racks, tiles, premiums, repaint };
}

function conclude({ stage, tiles, premiums }: Study, rack: Rack, picture: Reading | null): Finding {
  const { lattice, faces, boxes, boardRect } = stage;
  const size = lattice.xs.length;
  const seen = picture?.board.length === size ? picture : null;
  const hasText = faces.some(({ tile }) => tile);
  const isOverCanvas = boxes.some(
    ({ element, rect }) => element.localName === 'canvas' && holds(rect, centreOf(lattice.rect)),
  );
  // Any page may have a grid. And one that only takes the clicks for a canvas says nothing of the tiles on it.
  const isGame = BOARD_SIZES.includes(size)
    ? hasText || (!isOverCanvas && Boolean(premiums || seen || rack.rack))
    : faces.some(({ premium }) => premium);
  if (!isGame) return NO_GRID;

  const found = hasText ? tiles : (seen ?? tiles);
  if (!found) return { state: 'failed', problem: UNREADABLE_TILES };
  const { board, pending, unsure } = found;
  const confidence = faces.map(() => 1);
  for (const { row, col } of unsure) confidence[row * size + col] = UNSURE_CONFIDENCE;
  const layout = seen
    ? { premiums: seen.premiums }
    : (premiums ?? { premiums: defaultLayoutFor(size), assumedLayout: true });
  return { state: 'read', reading: { board, pending, unsure, confidence, ...layout, ...rack }, boardRect };
}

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

/** Reads any grid of elements by geometry and text. */
export function createElementReader(tools: ReaderTools): Reader {
  const readRack = createRackReader(tools);
  const tileColours = new Set<string>();
  const studyOf = rememberLast(study);
  let repainted: { readonly key: string; readonly answer: () => Answer<Reading | null> } | undefined;
  let settled: { readonly study: Study; readonly finding: Finding } | undefined;
  let changingSince: number | undefined;

  const readRepaint = (repaint: Repaint | undefined): Answer<Reading | null> => {
    if (!repaint) return { state: 'ready', value: null };
    if (repainted?.key !== repaint.key) {
      const picture = repaint.paint();
      const request = async (): Promise<Reading | null> => {
        const dataUrl = await picture;
        const result = dataUrl ? await tools.readPicture(dataUrl) : null;
        return result?.ok ? result.reading : null;
      };
      repainted = { key: repaint.key, answer: retrying(request, tools) };
    }
    return repainted.answer();
  };

  const changing = (): Finding => {
    changingSince ??= performance.now();
    tools.lookAgainIn(ANIMATION_POLL_MS);
    return { state: 'changing', outdated: !settled || performance.now() - changingSince > OUTDATED_AFTER_MS };
  };

  const look = (): Finding => {
    const survey = tools.surveyor.current();
    if (!survey) return settled?.finding.state === 'read' ? changing() : (settled?.finding ?? { state: 'searching' });
    const current = studyOf(survey, tileColours);
    if (!current) {
      settled = undefined;
      return NO_GRID;
    }
    if (settled?.study !== current) {
      const isPatient = performance.now() - (changingSince ?? performance.now()) < LONGEST_ANIMATION_MS;
      if (isPatient && isAnimating(current.stage.boardRect())) {
        tools.surveyor.distrust();
        return changing();
      }
      const [rack, picture] = [readRack(current.racks), readRepaint(current.repaint)];
      if (rack.state === 'failed') return rack;
      if (picture.state === 'failed' && !current.tiles) return picture;
      if (rack.state === 'waiting' || picture.state === 'waiting') return changing();
      settled = {
        study: current,
        finding: conclude(current, rack.value, picture.state === 'ready' ? picture.value : null),
      };
    }
    changingSince = undefined;
    return settled.finding;
  };
  return { name: 'elements', look };
}
