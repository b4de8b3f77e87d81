import type { Square } from './board';

/** A named reason why something could not be read or used. */
export interface Problem {
  /** Stable and in kebab case, such as `wrong-size`. */
  readonly code: string;
  /** A whole sentence for the player. */
  readonly message: string;
  readonly squares?: readonly Square[];
}
