import { RULES } from '@/game/rule-sets';
import { DEFAULT_RULES } from '@/game/rules';
import { sleep } from '@/utils/time';
import type { PracticeControl } from '../control';
import { type Client, parseOptions } from '../options';
import { askForSwap } from '../play/dialogs';
import { offerGameObject } from '../play/game-object';
import { listenForInput } from '../play/input';
import { Match, OPPONENT, PLAYER } from '../play/match';
import { MatchController } from '../play/match-controller';
import { fetchWords } from '../play/words';
import { canvasView } from '../views/canvas-views';
import { elementView } from '../views/element-views';
import type { View } from '../views/view';

const byId = <Found extends HTMLElement>(id: string): Found => document.getElementById(id) as Found;

const options = parseOptions(location.search);
const words = await fetchWords(options.rules);
await document.fonts.load('800 20px Nunito');
if (options.loading > 0) await sleep(options.loading);
const { rules, randomLayout } = options;
let { seed } = options;
let controller = new MatchController(new Match(options), words, options.delay, draw);
let view: View;

function draw(): void {
  const { match, canAct, laid, laidScore } = controller;
  byId('play-area').style.setProperty('--size', String(match.board.length));
  view.draw(controller);
  for (const [player, id] of [
    [PLAYER, 'mine'],
    [OPPONENT, 'theirs'],
  ] as const) {
    byId(id).textContent = String(match.scores[player]);
    byId(id).parentElement?.classList.toggle('to-move', match.mover === player && !match.isOver);
  }
  byId('left').textContent = `${match.bag.length} tiles left`;
  byId('message').textContent = controller.message;
  byId('play').textContent = laidScore === undefined ? 'Play' : `Play for ${laidScore}`;
  const enabled = { play: canAct, pass: canAct, swap: canAct && match.swapLimit > 0, recall: laid.length > 0 };
  for (const [id, isEnabled] of Object.entries(enabled)) byId<HTMLButtonElement>(id).disabled = !isEnabled;
}

function start(match: Match): void {
  controller.close();
  controller = new MatchController(match, words, options.delay, draw);
  draw();
}

async function setClient(client: Client): Promise<void> {
  view = ['older', 'grid', 'layers'].includes(client) ? elementView(client) : await canvasView(client);
  byId('play-area').replaceChildren(...view.elements);
  draw();
}

const buttons: Record<string, () => void | Promise<void>> = {
  play: () => controller.play(),
  recall: () => controller.recall(),
  shuffle: () => controller.shuffle(),
  pass: () => controller.act({ kind: 'pass' }),
  restart: () => start(new Match({ rules, randomLayout, seed: ++seed, size: controller.match.board.length })),
  async swap(): Promise<void> {
    const tiles = await askForSwap(controller.match.racks[PLAYER], controller.match.swapLimit);
    if (tiles) controller.act({ kind: 'swap', tiles });
  },
};
for (const [id, act] of Object.entries(buttons)) {
  byId(id).addEventListener('click', async () => {
    await act();
    draw();
  });
}

const control: PracticeControl = {
  position() {
    const { board, premiums, racks, scores, turns, turnsLeft, isOver } = controller.match;
    return {
      rules,
      board,
      premiums,
      rack: racks[PLAYER],
      scores,
      turnsTaken: turns.length,
      turnsLeft,
      isOver,
    };
  },
  setPosition: (board, rack) => start(new Match({ rules, randomLayout, seed, size: board.length, board, rack })),
  setClient,
  boardRect() {
    const { x, y, width, height } = view.boardRect();
    return { x, y, width, height };
  },
  slotRects: () => view.slotRects().map(({ x, y, width, height }) => ({ x, y, width, height })),
  keys: [],
  peeks: [],
};

if (rules !== DEFAULT_RULES) byId('game-name').textContent = RULES[rules].name;
if (options.gameObject) offerGameObject(() => controller.match, control.peeks);
await setClient(options.client);
listenForInput(byId('play-area'), () => ({ controller, view }));
addEventListener('keydown', ({ key }) => control.keys.push(key));
new ResizeObserver(draw).observe(byId('play-area'));
window.practice = control;
