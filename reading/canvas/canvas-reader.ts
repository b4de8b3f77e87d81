import { rememberLast } from '@/utils/memo';
import type { Survey } from '../page/survey';
import { createRackReader } from '../rack/rack-tiles';
import type { Finding, Reader, ReaderTools } from '../reader';
import { WEB_CLIENT } from '../selectors';
import { findScenes, type Scene } from './scene';
import { createSceneReader } from './scene-reader';

const isSameScene = (a: Scene, b: Scene): boolean =>
  a.layers.length === b.layers.length && a.layers.every((layer, index) => layer === b.layers[index]);

/** Looks at each of the scenes, and keeps what it knows of those that were there the last time. */
function createSceneSet(tools: ReaderTools): (scenes: readonly Scene[]) => Finding[] {
  const readRack = createRackReader(tools);
  let followed: { readonly scene: Scene; readonly look: () => Finding }[] = [];
  return (scenes) => {
    followed = scenes.map(
      (scene) =>
        followed.find((old) => isSameScene(old.scene, scene)) ?? {
          scene,
          look: createSceneReader(scene, tools, readRack),
        },
    );
    return followed.map(({ look }) => look());
  };
}

const knownCanvases = (): HTMLCanvasElement[] => [...document.querySelectorAll<HTMLCanvasElement>(WEB_CLIENT.canvas)];

/** Reads the canvas client by its known ids. */
export function createWebClientReader(tools: ReaderTools): Reader {
  const lookAt = createSceneSet(tools);
  const scenesAt = rememberLast((_epoch: string) => findScenes(knownCanvases()).slice(0, 1));
  const look = (): Finding => {
    const [finding = { state: 'absent', note: 'no canvas with the known id' }] = lookAt(
      scenesAt(tools.surveyor.epoch()),
    );
    return finding.state === 'searching' ? { state: 'changing', outdated: true } : finding;
  };
  return { name: 'web-client', look };
}

function otherScenes({ boxes }: Survey): Scene[] {
  const canvases = boxes.flatMap(({ element }) => (element instanceof HTMLCanvasElement ? [element] : []));
  return findScenes(canvases).filter(({ layers }) => !layers.every((layer) => layer.matches(WEB_CLIENT.canvas)));
}

/** Reads any canvas. */
export function createCanvasReader(tools: ReaderTools): Reader {
  const lookAt = createSceneSet(tools);
  const scenesIn = rememberLast(otherScenes);
  const look = (): Finding => {
    const survey = tools.surveyor.latest();
    if (!survey) return { state: 'searching' };
    const scenes = scenesIn(survey);
    if (scenes.some(({ main }) => !main.isConnected)) return { state: 'searching' };
    const findings = lookAt(scenes).filter(
      (finding) => finding.state !== 'failed' || finding.problem.code !== 'no-board',
    );
    // Scenes come largest first. A smaller board is a preview, and must not stand in while the game's is being read.
    const first = findings.find(({ state }) => state !== 'failed') ?? findings[0];
    return first ?? { state: 'absent', note: `no board on ${scenes.length} other canvases` };
  };
  return { name: 'canvas', look };
}
