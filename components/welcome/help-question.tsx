import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { HELP_KINDS, type HelpKind } from '@/protocol/settings';
import { messageOf } from '@/utils/errors';
import { Callout } from '../common/callout';
import { classes } from '../common/classes';
import { HELP_WORDING } from '../common/help-kinds';
import type { Surroundings } from '../workspace-context';
import { Sample } from './sample';

/** The welcome page's one question, with a live sample of each answer. */
export function HelpQuestion(surroundings: Surroundings): JSX.Element {
  const { storage } = surroundings;
  const [chosen, setChosen] = useState<HelpKind>();
  const [failure, setFailure] = useState<{ message: string }>();
  // The page opens behind the player's tab, and starts no search until it is looked at.
  const [wasSeen, setSeen] = useState(!document.hidden);
  useEffect(() => {
    const unmounted = new AbortController();
    const { signal } = unmounted;
    storage.watchPreferences(({ settings }) => setChosen(settings.value.help), signal);
    document.addEventListener('visibilitychange', () => setSeen(true), { signal });
    return () => unmounted.abort();
  }, []);
  const choose = (help: HelpKind): Promise<void> =>
    storage.changeSettings({ help }).then(
      () => setFailure(undefined),
      (error: unknown) => setFailure({ message: messageOf(error) }),
    );
  return (
    <>
      <div role="alert">{failure && <Callout tone="danger">That was not saved. {failure.message}</Callout>}</div>
      <fieldset class="answers" aria-labelledby="question">
        {HELP_KINDS.map((help) => (
          <div key={help} class={classes('answer', help === chosen && 'chosen')}>
            <label>
              <input
                type="radio"
                name="help"
                aria-labelledby={`${help}-name`}
                checked={help === chosen}
                onChange={() => choose(help)}
              />
              <strong id={`${help}-name`}>{HELP_WORDING[help].name}</strong>
              <span class="muted">{HELP_WORDING[help].about}</span>
            </label>
            {wasSeen && <Sample help={help} {...surroundings} />}
          </div>
        ))}
      </fieldset>
    </>
  );
}
