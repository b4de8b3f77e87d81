/** A value that belongs to one scope, such as one position. */
export interface Scoped<Value> {
  readonly scope: string | null;
  readonly value: Value;
}

/** In any other scope than its own, the value is not there. */
export function inScope<Value>(held: Scoped<Value> | undefined, scope: string | null): Value | undefined {
  return held?.scope === scope ? held.value : undefined;
}
