import type { Reading } from '../../game/reading';
import { createPlaceReader, type Rack, toRack } from '../rack/rack-tiles';
import { findWebClientRack } from '../rack/web-client-rack';
import type { Reader, ReaderTools } from '../reader';
import { WEB_CLIENT } from '../selectors';
import { findScenes } from './scene';
import { SceneWatch } from './scene-watch';

export function createWebClientReader(tools: ReaderTools): Reader {
  let watch: SceneWatch | undefined;
  const readPlaces = createPlaceReader(tools);
  return {
    name: 'web-client',
    look() {
      const [scene] = findScenes([...document.querySelectorAll<HTMLCanvasElement>(WEB_CLIENT.canvas)]);
      if (!scene) return { state: 'absent', note: 'no canvas with the known id' };
      if (watch?.scene.main !== scene.main) watch = new SceneWatch(scene, tools);
      const finding = watch.look();
      if (finding.state !== 'read') return finding;
      const places = findWebClientRack();
      const answer = places && readPlaces(places);
      if (answer?.state === 'waiting') return { state: 'changing', outdated: false };
      if (answer?.state === 'failed') return answer;
      const rack: Rack | undefined = answer?.value ? toRack(answer.value) : undefined;
      const reading: Reading = { ...finding.reading, ...rack };
      return { ...finding, reading };
    },
  };
}
