import { useState } from 'preact/hooks';
import { inScope, type Scoped } from '@/utils/scoped';

/** State that belongs to one scope, such as one position. In any other scope it reads as `initial`. */
export function useScopedState<Value>(scope: string | null, initial: Value): [Value, (value: Value) => void] {
  const [held, setHeld] = useState<Scoped<Value>>();
  return [inScope(held, scope) ?? initial, (value) => setHeld({ scope, value })];
}
