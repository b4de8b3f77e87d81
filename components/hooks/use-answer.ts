import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '@/utils/errors';

interface Question<Value> {
  /** An answer is never shown outside its scope, so a late one for an older position is dropped. */
  readonly scope: string;
  /** Within a scope, the answer to another variant stays on show until this one's arrives. */
  readonly variant?: string;
  ask(): Promise<Value>;
}

export interface Answered<Value> {
  readonly value?: Value;
  readonly error?: string;
  /** The variant that `value` answers. */
  readonly variant?: string;
  readonly isWaiting: boolean;
}

type Outcome<Value> = Pick<Question<Value>, 'scope' | 'variant'> & Pick<Answered<Value>, 'value' | 'error'>;

/** Keeps one request in flight. Of the questions that come up meanwhile, only the newest is asked. */
export function useAnswer<Value>(question: Question<Value> | null): Answered<Value> {
  const [outcome, setOutcome] = useState<Outcome<Value>>();
  const lastRequest = useRef<Promise<void> | null>(null);
  const isInScope = question !== null && outcome?.scope === question.scope;
  const isAnswered = isInScope && outcome?.variant === question.variant;

  function request({ scope, variant, ask }: Question<Value>): () => void {
    let isWanted = true;
    const run = async (): Promise<void> => {
      if (!isWanted) return;
      const result = await ask().then(
        (value) => ({ value }),
        (error: unknown) => ({ error: messageOf(error) }),
      );
      if (isWanted) setOutcome({ scope, variant, ...result });
    };
    const own = (lastRequest.current?.then(run) ?? run()).finally(() => {
      if (lastRequest.current === own) lastRequest.current = null;
    });
    lastRequest.current = own;
    return () => {
      isWanted = false;
    };
  }

  // It is asked during the render, and not in an effect, so that the engine works while the view is being drawn.
  const cancel = useMemo(
    () => (question && !isAnswered ? request(question) : undefined),
    [question?.scope, question?.variant],
  );
  useLayoutEffect(() => cancel, [cancel]);

  return { ...(isInScope && outcome), isWaiting: question !== null && !isAnswered };
}
