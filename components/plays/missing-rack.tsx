import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { parseRack } from '@/game/finder-input';
import type { Reading } from '@/game/reading';
import { rulesOf } from '@/game/rule-sets';
import { hasLastTurns, RACK_SIZE } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import { wasRead } from '@/protocol/read-status';
import type { Situation } from '@/session/situation';
import { Callout } from '../common/callout';
import { VERBATIM } from '../common/fields';
import { useWorkspace } from '../workspace-context';

function RackForm(): JSX.Element {
  const { dispatch } = useWorkspace();
  const [text, setText] = useState('');
  const [fault, setFault] = useState('');
  const submit = (event: Event): void => {
    event.preventDefault();
    const parsed = parseRack(text);
    if (!parsed.ok) setFault(parsed.problem.message);
    else if (parsed.rack.length > RACK_SIZE)
      setFault(`That is ${parsed.rack.length} tiles, but the limit is ${RACK_SIZE}.`);
    else if (parsed.rack !== '') dispatch({ type: 'rackCorrected', tiles: parsed.rack });
  };
  return (
    <form class="rack-form" onSubmit={submit}>
      <label class="field">
        Type your tiles, with ? for a blank
        <input
          type="text"
          class="capitals"
          {...VERBATIM}
          value={text}
          aria-invalid={fault !== ''}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      <button type="submit" class="button primary">
        Suggest
      </button>
      {fault && <p class="fault">{fault}</p>}
    </form>
  );
}

/** The board was read and the player's rack was not, so only the rack is asked for. */
export function MissingRack({ situation, reading }: { situation: Situation; reading: Reading }): JSX.Element {
  const { dispatch } = useWorkspace();
  if (reading.rackChoices) {
    const choices = reading.rackChoices.map(({ rack }, index) => ({
      label: [...rack].join(' '),
      run: () => dispatch({ type: 'rackChosen', index }),
    }));
    return (
      <Callout title="Which rack is yours?" actions={choices}>
        The page shows two. Your answer holds until you leave the page.
      </Callout>
    );
  }
  const mayGoOut = !hasLastTurns(rulesOf(situation));
  if (mayGoOut && bagSize({ rules: situation.rules, board: reading.board, rack: '' }) === 0) {
    const wentOut = { label: 'I went out', run: () => dispatch({ type: 'rackCorrected', tiles: '' }) };
    return (
      <Callout title="No tiles in sight on your rack." actions={[wentOut]} form={<RackForm />}>
        If you have played your last tile, the game is over.
      </Callout>
    );
  }
  if (!wasRead(situation.reader)) return <Callout title="Which tiles do you have?" form={<RackForm />} />;
  const mayCapture = !situation.isStandIn && situation.reader !== 'capture';
  return (
    <Callout tone="warning" title="Could not read your rack." form={<RackForm />}>
      {mayCapture && 'A click on the toolbar icon looks for it on the screen.'}
    </Callout>
  );
}
