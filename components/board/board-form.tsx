import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { emptyBoard } from '@/game/board';
import { parseBoardText, type UnderstoodBoard } from '@/game/board-text';
import { parseRack } from '@/game/finder-input';
import type { Reading } from '@/game/reading';
import { ALL_RULES, RULES, rulesOf } from '@/game/rule-sets';
import {
  BOARD_SIZES,
  DEFAULT_RULES,
  defaultLayoutFor,
  hasBoardOfSize,
  layoutsMatching,
  type RulesId,
} from '@/game/rules';
import { underRules } from '@/game/which-game';
import { isSame } from '@/utils/same';
import { Callout } from '../common/callout';
import { classes } from '../common/classes';
import { VERBATIM } from '../common/fields';
import { FileButton } from '../common/file-button';
import { isTouchScreen } from '../common/touch';
import { BoardPreview } from './board-preview';
import { useBoardFile } from './use-board-file';

/** What the player has typed so far. */
export interface BoardDraft {
  readonly boardText: string;
  readonly rackText: string;
  readonly named: RulesId | undefined;
  readonly isNew: boolean;
}

interface Props {
  /** What the form starts from. */
  readonly reading: Reading | null;
  readonly rules: RulesId;
  /** A file to open at once. */
  readonly file: File | undefined;
  /** It outlasts the form, which a look at another tab closes. */
  readonly kept: { draft?: BoardDraft };
  onSubmit(reading: Reading): void;
  onCancel(): void;
}

/** The typed board with its own premiums, or else those of the board that it replaces, or else the usual ones. */
function readingOf({ board, premiums, doubt }: UnderstoodBoard, earlier: Reading | null, rules: RulesId): Reading {
  const kept = earlier?.premiums.length === board.length && rulesOf(earlier).id === rules ? earlier : null;
  const reading = {
    board,
    premiums: premiums ?? kept?.premiums ?? defaultLayoutFor(RULES[rules], board.length),
    rack: null,
    assumedLayout: !premiums && (!kept || kept.assumedLayout),
    pending: [],
    unsure: doubt?.squares ?? [],
    unsureRack: [],
  };
  return underRules(reading, rules);
}

/** Premiums that follow no known layout, such as Wordfeud's random ones, leave the game as it was. */
function rulesOfTyped({ board, premiums = [], rules }: UnderstoodBoard, before: RulesId): RulesId {
  return rules ?? (layoutsMatching(RULES[DEFAULT_RULES], board, premiums).length > 0 ? DEFAULT_RULES : before);
}

export function BoardForm({ reading, rules: rulesBefore, file, kept, onSubmit, onCancel }: Props): JSX.Element {
  const [boardText, setBoardText] = useState(
    kept.draft?.boardText ?? (reading?.board ?? emptyBoard(BOARD_SIZES[0])).join('\n'),
  );
  const [rackText, setRackText] = useState(kept.draft?.rackText ?? reading?.rack ?? '');
  const [error, setError] = useState<string>();
  // An edit keeps the premiums of the board that the form started from, but an empty board is a new one.
  const [isNew, setNew] = useState(kept.draft?.isNew ?? false);
  const earlier = isNew ? null : reading;
  const [opened, setOpened] = useState<{ name: string; replaced: string }>();
  const rows = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => {
    // A phone's keyboard would cover the form before it has been seen.
    if (!isTouchScreen()) rows.current?.focus();
  }, []);

  // Until the player names the game, a text that shows its premiums does.
  const [named, setNamed] = useState(kept.draft?.named);
  const told = useMemo(() => parseBoardText(boardText), [boardText]);
  const rules = named ?? (told.ok && told.premiums ? rulesOfTyped(told, rulesBefore) : rulesBefore);
  const typed = useMemo(
    () => (rules === rulesOf(told.ok ? told : {}).id ? told : parseBoardText(boardText, rules)),
    [told, rules],
  );
  // Half-way through an edit a row is too long, and the board should not vanish for that.
  const lastUnderstood = useRef<UnderstoodBoard | null>(null);
  if (typed.ok) lastUnderstood.current = typed;

  const draft = { boardText, rackText, named, isNew };
  const [opening] = useState(draft);
  useLayoutEffect(() => {
    // A form that was only opened starts from the board on screen again next time.
    if (kept.draft || !isSame(draft, opening)) kept.draft = draft;
  }, Object.values(draft));

  const change = (text: string): void => {
    setBoardText(text);
    setError(undefined);
    setOpened(undefined);
  };
  const startEmpty = (size: number): void => {
    setNew(true);
    change(emptyBoard(size).join('\n'));
  };
  const { takeFile, fault } = useBoardFile(rows, boardText, (text, name) => {
    lastUnderstood.current = null;
    change(text);
    setOpened({ name, replaced: boardText });
  });

  useLayoutEffect(() => {
    if (file) void takeFile(file);
  }, [file]);

  const submit = (event: Event): void => {
    event.preventDefault();
    const rack = parseRack(rackText);
    if (typed.ok && rack.ok) onSubmit({ ...readingOf(typed, earlier, rules), rack: rack.rack });
    else setError([typed, rack].map((parsed) => (parsed.ok ? '' : parsed.problem.message)).join(' '));
  };

  const isWide = boardText.split('\n').some(({ length }) => length > BOARD_SIZES[0] + 2);
  return (
    <form class="board-form stack scrolls padded" aria-label="Type a board" onSubmit={submit}>
      <label class="line">
        Rules
        <select value={rules} onChange={({ currentTarget }) => setNamed(currentTarget.value as RulesId)}>
          {ALL_RULES.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <div class="text-and-preview">
        <div class="stack">
          <label class="field">
            Board: a dot for an empty square, a small letter for a played blank
            <textarea
              ref={rows}
              class={classes('board-text', isWide && 'wide')}
              rows={BOARD_SIZES[0]}
              wrap="off"
              {...VERBATIM}
              value={boardText}
              onInput={(event) => change(event.currentTarget.value)}
            />
          </label>
          <div class="starts">
            <FileButton name="board-file" onFile={takeFile}>
              Open a file…
            </FileButton>
            {BOARD_SIZES.filter((size) => hasBoardOfSize(RULES[rules], size)).map((size) => (
              <button key={size} type="button" class="button" onClick={() => startEmpty(size)}>
                Empty {size} × {size}
              </button>
            ))}
          </div>
          <p class="muted hint" aria-live="polite">
            {opened ? (
              <>
                Opened {opened.name}.{' '}
                <button type="button" class="link" onClick={() => change(opened.replaced)}>
                  Undo
                </button>
              </>
            ) : (
              `You can also paste cells from a spreadsheet, or ${isTouchScreen() ? 'open' : 'drop'} a text, CSV or JSON file here.`
            )}
          </p>
          <div role="alert">{fault && <Callout tone="danger">{fault}</Callout>}</div>
        </div>
        <BoardPreview
          reading={lastUnderstood.current && readingOf(lastUnderstood.current, earlier, rules)}
          typed={typed}
          isProblemShown={error !== undefined}
        />
      </div>
      <label class="field">
        Rack: type ? for a blank
        <input
          type="text"
          class="capitals"
          {...VERBATIM}
          value={rackText}
          onInput={(event) => setRackText(event.currentTarget.value)}
        />
      </label>
      <p class="muted hint">Or use an empty board, then choose its squares and put each word in place.</p>
      <div class="ending stack">
        <div role="alert">{error && <Callout tone="danger">{error}</Callout>}</div>
        <div class="line">
          <button type="submit" class="button primary">
            Use this board
          </button>
          <button type="button" class="button" onClick={onCancel}>
            Cancel
          </button>
        </div>
      </div>
    </form>
  );
}
