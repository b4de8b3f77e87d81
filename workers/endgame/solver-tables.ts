import { DrawValues } from '../pre-endgame/draw-values';
import { FITTED_WEIGHTS } from '../strategy/weights';
import { EndgameRoot } from './endgame-root';
import { LARGE, Negamax } from './negamax';

/** The rating of a turn often follows its search, and finds the work done. */
const KEPT_UNUSED_MS = 20_000;

/** The two uses of the endgame solver, which share its large tables. */
interface Solvers {
  readonly negamax: Negamax;
  readonly root: EndgameRoot;
  readonly draws: DrawValues;
}

/** Makes a worker's solvers when they are first needed, and frees their tables once they lie unused. */
export class SolverTables {
  private solvers: Solvers | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  use(): Solvers {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.free(), KEPT_UNUSED_MS);
    if (!this.solvers) {
      const negamax = new Negamax(LARGE);
      this.solvers = { negamax, root: new EndgameRoot(negamax), draws: new DrawValues(negamax, FITTED_WEIGHTS) };
    }
    return this.solvers;
  }

  /** The tables are only a cache, so a search that is under way loses nothing but time. */
  free(): void {
    clearTimeout(this.timer);
    this.solvers?.negamax.free();
    this.solvers = undefined;
  }
}
