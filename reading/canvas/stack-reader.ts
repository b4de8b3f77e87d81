import { rememberLast } from '@/utils/memo';
import { mapRect } from '@/utils/rect';
import { withoutDialogs } from '../elements/stage';
import type { Survey } from '../page/survey';
import { findRacks } from '../rack/find-racks';
import { NO_RACK, type Rack, type RackCandidate, type RackReader } from '../rack/rack-tiles';
import { findWebClientRack } from '../rack/web-client-rack';
import type { Finding, FoundBoard, ReaderTools } from '../reader';
import type { Answer } from '../retrying';
import type { Scene } from './scene';
import { SceneWatch } from './scene-watch';

const CHANGING: Finding = { state: 'changing', outdated: false };

function racksBeside(survey: Survey, canvas: Element, board: FoundBoard, tileColours: Set<string>): RackCandidate[] {
  const box = survey.boxes.find(({ element }) => element === canvas);
  const live = board.boardRect();
  if (!box || !live) return [];
  const rect = mapRect(live, canvas.getBoundingClientRect(), box.rect);
  return findRacks(withoutDialogs(survey.boxes, rect, box), rect, board.reading.board.length, tileColours);
}

/** Follows a scene, and pairs its board with a rack: in the known slots, else in the picture, else in any elements. */
export function createSceneReader(scene: Scene, tools: ReaderTools, readRack: RackReader): () => Finding {
  const watch = new SceneWatch(scene, tools);
  const knownSlotsAt = rememberLast((_epoch: string) => findWebClientRack());
  const tileColours = new Set<string>();
  const besideBoard = rememberLast((survey: Survey, board: FoundBoard) =>
    racksBeside(survey, scene.main, board, tileColours),
  );
  let lastRackKey = '';
  const pair = rememberLast(
    (board: FoundBoard, rackKey: string): Finding => ({
      ...board,
      reading: { ...board.reading, ...JSON.parse(rackKey) },
    }),
  );

  const rackFor = (board: FoundBoard): Answer<Rack> => {
    const inSlots = readRack(knownSlotsAt(tools.surveyor.epoch()));
    if (inSlots.state !== 'ready' || inSlots.value !== NO_RACK) return inSlots;
    const { rack, unsureRack } = board.reading;
    if (rack) return { state: 'ready', value: { rack, unsureRack } };
    const survey = tools.surveyor.current();
    const beside = survey ? readRack(besideBoard(survey, board)) : ({ state: 'waiting' } as const);
    return beside.state === 'ready' && beside.value === NO_RACK
      ? { state: 'ready', value: { rack, unsureRack } }
      : beside;
  };

  return () => {
    const board = watch.look();
    if (board.state !== 'read') {
      // The new tiles' images are read while the board settles.
      if (board.state === 'changing') readRack(knownSlotsAt(tools.surveyor.epoch()));
      return board;
    }
    const answer = rackFor(board);
    if (answer.state !== 'ready') return answer.state === 'failed' ? answer : CHANGING;
    const rackKey = JSON.stringify(answer.value);
    const isNewRack = rackKey !== lastRackKey;
    lastRackKey = rackKey;
    // A new rack goes only with a board that is still exactly as it was read, or that is photographed after it.
    return isNewRack && !watch.confirm() ? CHANGING : pair(board, rackKey);
  };
}
