import { openGraph, type WordGraph } from '@/dict/word-graph';
import type { PracticeControl } from '../control';
import { type Client, parseOptions } from '../options';
import { askForSwap } from '../play/dialogs';
import { offerGameObject } from '../play/game-object';
import { listenForInput } from '../play/input';
import { Match, OPPONENT, PLAYER } from '../play/match';
import { Session } from '../play/session';
import { canvasView } from '../views/canvas-views';
import { elementView } from '../views/element-views';
import type { View } from '../views/view';

const part = <Part extends HTMLElement>(id: string): Part => document.getElementById(id) as Part;

const options = parseOptions(location.search);
const loadWords = async (name: string): Promise<WordGraph> =>
  openGraph(await (await fetch(`/${name}.bin`)).arrayBuffer());
const [accepted, standard] = await Promise.all([loadWords('accepted'), loadWords('standard')]);
await document.fonts.load('800 20px Nunito');
let { seed } = options;
let session = new Session(new Match(options), { accepted, standard }, options.delay, draw);
let view: View;

function draw(): void {
  const { match, canAct, laid, worth } = session;
  part('stage').style.setProperty('--size', String(match.board.length));
  view.draw(session);
  for (const [player, id] of [
    [PLAYER, 'mine'],
    [OPPONENT, 'theirs'],
  ] as const) {
    part(id).textContent = String(match.scores[player]);
    part(id).parentElement?.classList.toggle('to-move', match.mover === player && !match.isOver);
  }
  part('left').textContent = `${match.bag.length} tiles left`;
  part('message').textContent = session.message;
  part('play').textContent = worth === undefined ? 'Play' : `Play for ${worth}`;
  const enabled = { play: canAct, pass: canAct, swap: canAct && match.bag.length > 0, recall: laid.length > 0 };
  for (const [id, isEnabled] of Object.entries(enabled)) part<HTMLButtonElement>(id).disabled = !isEnabled;
}

function start(match: Match): void {
  session.close();
  session = new Session(match, { accepted, standard }, options.delay, draw);
  draw();
}

async function setClient(client: Client): Promise<void> {
  view = ['older', 'grid', 'layers'].includes(client) ? elementView(client) : await canvasView(client);
  part('stage').replaceChildren(...view.elements);
  draw();
}

const buttons: Record<string, () => void | Promise<void>> = {
  play: () => session.play(),
  recall: () => session.recall(),
  shuffle: () => session.shuffle(),
  pass: () => session.act({ kind: 'pass' }),
  restart: () => start(new Match({ seed: ++seed, size: session.match.board.length })),
  async swap(): Promise<void> {
    const tiles = await askForSwap(session.match.racks[PLAYER], session.match.bag.length);
    if (tiles) session.act({ kind: 'swap', tiles });
  },
};
for (const [id, act] of Object.entries(buttons)) {
  part(id).addEventListener('click', async () => {
    await act();
    draw();
  });
}

const control: PracticeControl = {
  position() {
    const { board, premiums, racks, scores, turns, isOver } = session.match;
    return {
      board,
      premiums,
      rack: racks[PLAYER],
      scores,
      turnsTaken: turns.length,
      isPlayersTurn: session.canAct,
      isOver,
    };
  },
  setPosition: (board, rack) => start(new Match({ seed, size: board.length, board, rack })),
  setClient,
  boardRect() {
    const { x, y, width, height } = view.boardRect();
    return { x, y, width, height };
  },
  slotRects: () => view.slotRects().map(({ x, y, width, height }) => ({ x, y, width, height })),
  keys: [],
  peeks: [],
};

if (options.gameObject) offerGameObject(() => session.match, control.peeks);
await setClient(options.client);
listenForInput(part('stage'), () => ({ session, view }));
addEventListener('keydown', ({ key }) => control.keys.push(key));
new ResizeObserver(draw).observe(part('stage'));
window.practice = control;
