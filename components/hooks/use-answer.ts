import { useLayoutEffect, useRef, useState } from 'preact/hooks';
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
  const queue = useRef(Promise.resolve());
  const isInScope = question !== null && outcome?.scope === question.scope;
  const isAnswered = isInScope && outcome?.variant === question.variant;

  // A layout effect, because a plain one would wait for the next frame.
  useLayoutEffect(() => {
    if (!question || isAnswered) return;
    const { scope, variant, ask } = question;
    let isWanted = true;
    queue.current = queue.current.then(async () => {
      if (!isWanted) return;
      const result = await ask().then(
        (value) => ({ value }),
        (error: unknown) => ({ error: messageOf(error) }),
      );
      if (isWanted) setOutcome({ scope, variant, ...result });
    });
    return () => {
      isWanted = false;
    };
  }, [question?.scope, question?.variant]);

  return { ...(isInScope && outcome), isWaiting: question !== null && !isAnswered };
}
