import { Negamax, SMALL } from './negamax';

/** A solver for very short searches. It is made when it is needed, since it soon holds megabytes of racks and plays. */
export class SmallSolver {
  private negamax: Negamax | undefined;

  use(): Negamax {
    this.negamax ??= new Negamax(SMALL);
    return this.negamax;
  }

  free(): void {
    this.negamax?.free();
    this.negamax = undefined;
  }
}
