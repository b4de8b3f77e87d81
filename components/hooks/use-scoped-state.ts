import { useState } from 'preact/hooks';

/** State that belongs to one scope, such as one position. In any other scope it reads as `initial`. */
export function useScopedState<Value>(scope: string | null, initial: Value): [Value, (value: Value) => void] {
  const [held, setHeld] = useState<{ scope: string | null; value: Value }>();
  return [held && held.scope === scope ? held.value : initial, (value) => setHeld({ scope, value })];
}
