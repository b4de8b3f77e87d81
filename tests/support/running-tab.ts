import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { generateGraphs, readGeneratedFile } from '@/dict/recipes/load';
import type { EngineClient, SearchService } from '@/protocol/engine-client';
import type { PlayerStorage } from '@/protocol/player-storage';
import type { RememberedGame } from '@/protocol/remembered-game';
import type { GameSettings } from '@/protocol/settings';
import { createSearchService } from '@/services/search-service';
import { createPlayerStorage } from '@/services/storage/player-storage';
import { keepLastGame } from '@/session/keep-last-game';
import { gameOnScreen } from '@/session/memory';
import type { SessionEvent, SessionStore } from '@/session/next-state';
import { type Plays, playsOf } from '@/session/plays';
import { runSession } from '@/session/runner';
import { type Situation, situationOf } from '@/session/situation';
import { isWatched, type SessionState } from '@/session/state';
import { createEngine, type Engine } from '@/workers/engine';
import { localHandle } from './local-engine';
import { memoryArea } from './memory-area';
import { pageShowing, readingOf, type Seen } from './test-session';

const MINUTE = 60_000;

/** A request that has reached the engine, and whose answer the test may hold up. */
interface Request {
  readonly name: keyof SearchService;
  readonly parameters: readonly unknown[];
}

interface Options {
  /** Unless these say otherwise, the tab shows the full list, and does not look ahead. */
  readonly settings?: Partial<GameSettings>;
  readonly storage?: PlayerStorage;
  /** Without a view, nobody paints. */
  readonly view?: SessionState['view'];
  readonly isTrusted?: boolean;
  /** The time to check a costly turn, for a test that reviews many and asks nothing of those. */
  readonly reviewMs?: number;
}

/** A whole tab with no browser: the session and its runner, the real engine on this thread, and storage in memory. */
export class RunningTab {
  readonly requests: Request[] = [];
  /** Requests of these names fail. */
  readonly failing = new Set<Request['name']>();
  readonly store: SessionStore;
  readonly signal: AbortSignal;
  private readonly gates = new Map<Request['name'], Promise<void>>();
  private readonly working = new Set<Promise<unknown>>();
  private now = 0;

  static async open({
    settings,
    storage = createPlayerStorage(memoryArea()),
    view = 'plays',
    isTrusted = true,
    reviewMs,
  }: Options = {}): Promise<RunningTab> {
    await storage.changeSettings({ help: 'best', lookAhead: false, ...settings });
    const tab = new RunningTab(storage, reviewMs);
    if (isTrusted) await tab.send({ type: 'pageTrusted' });
    await tab.send({ type: 'viewOpened', view });
    return tab;
  }

  private constructor(
    readonly storage: PlayerStorage,
    reviewMs: number | undefined,
  ) {
    generateGraphs();
    const engine = createEngine(() => localHandle());
    const review: Engine['review'] = (query) => engine.review({ ...query, ms: reviewMs ?? query.ms });
    const search = createSearchService({ ...engine, review }, readGeneratedFile);
    const closing = new AbortController();
    this.signal = closing.signal;
    onTestFinished(() => {
      closing.abort();
      engine.close();
    });
    const client = new Proxy({} as EngineClient, {
      get: (_, name: Request['name'] | 'hold') =>
        name === 'hold' ? () => {} : (...parameters: unknown[]) => this.pass(search, { name, parameters }),
    });
    this.store = runSession(client, storage, this.signal, () => this.now);
  }

  private async pass(search: SearchService, request: Request): Promise<unknown> {
    this.requests.push(request);
    if (this.failing.has(request.name)) throw new Error('The engine is broken.');
    if (this.gates.has(request.name)) await this.gates.get(request.name);
    const work = Reflect.apply(search[request.name], search, request.parameters) as Promise<unknown>;
    this.working.add(work);
    return work.finally(() => this.working.delete(work));
  }

  get state(): SessionState {
    return this.store.get();
  }

  get situation(): Situation {
    return situationOf(this.state);
  }

  get plays(): Plays {
    return playsOf(this.state);
  }

  get game(): RememberedGame {
    return gameOnScreen(this.state) as RememberedGame;
  }

  /** How many requests of this name the engine has had. */
  count(name: Request['name']): number {
    return this.requests.filter((request) => request.name === name).length;
  }

  /** Requests of this name wait until the function that is returned is called. */
  holdUp(name: Request['name']): () => Promise<void> {
    let open = (): void => {};
    this.gates.set(
      name,
      new Promise((resolve) => {
        open = resolve;
      }),
    );
    return () => {
      this.gates.delete(name);
      open();
      return this.settle();
    };
  }

  /** Waits until the engine and storage have nothing more to say. A view would paint meanwhile, unless `paints` is false. */
  async settle(paints = true): Promise<void> {
    for (let before: SessionState | undefined; before !== this.state || this.working.size > 0; await setImmediate()) {
      before = this.state;
      const { scope, ranked } = this.plays;
      if (paints && ranked && isWatched(this.state)) this.store.dispatch({ type: 'adviceShown', scope });
      await Promise.allSettled(this.working);
    }
  }

  /** A minute passes before each event. */
  send(event: SessionEvent, paints = true): Promise<void> {
    this.now += MINUTE;
    this.store.dispatch(event);
    return this.settle(paints);
  }

  show(seen: Seen, paints = true): Promise<void> {
    return this.send(pageShowing(seen), paints);
  }

  /** Makes this a full-tab page. `memory` is what its tab keeps over a reload. */
  reopenLastGame(memory = new Map<string, string>()): Promise<void> {
    const tab = { getItem: (key: string) => memory.get(key) ?? null, setItem: memory.set.bind(memory) };
    keepLastGame(this.store, this.storage, tab, this.signal);
    return this.settle();
  }

  give(seen: Seen, reader: 'picture' | 'typed' = 'picture'): Promise<void> {
    return this.send({ type: 'boardGiven', source: { reader, reading: readingOf(seen) } });
  }

  async storedGames(): Promise<readonly RememberedGame[]> {
    const { summaries } = await this.storage.listGames();
    return this.storage.readGames(summaries.map(({ id }) => id));
  }
}
