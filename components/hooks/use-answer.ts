import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '@/utils/errors';

interface ViewQuestion<Value> {
  /** An answer is never shown outside its scope, so a late one for an older word is dropped. */
  readonly scope: string;
  /** Within a scope, the answer to another variant stays on show until this one's arrives. */
  readonly variant?: string;
  ask(): Promise<Value>;
}

interface Answered<Value> {
  readonly value?: Value;
  readonly error?: string;
  readonly isWaiting: boolean;
}

type Outcome<Value> = Pick<ViewQuestion<Value>, 'scope' | 'variant'> & Pick<Answered<Value>, 'value' | 'error'>;

/**
 * For a question whose answer changes no game and no advice. It keeps one request in flight. Of the questions that
 * come up meanwhile, only the newest is asked.
 */
export function useAnswer<Value>(question: ViewQuestion<Value> | null): Answered<Value> {
  const [outcome, setOutcome] = useState<Outcome<Value>>();
  const lastRequest = useRef<Promise<void> | null>(null);
  const isInScope = question !== null && outcome?.scope === question.scope;
  const isAnswered = isInScope && outcome?.variant === question.variant;

  function request({ scope, variant, ask }: ViewQuestion<Value>): () => void {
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

  useLayoutEffect(
    () => (question && !isAnswered ? request(question) : undefined),
    [question?.scope, question?.variant],
  );

  return { ...(isInScope && outcome), isWaiting: question !== null && !isAnswered };
}
