import type { JSX } from 'preact';
import { scoreOf } from '@/game/move';
import type { Reading } from '@/game/reading';
import { dependsOnDoubt } from '@/session/doubt';
import { describePlace, type Row } from '@/session/rows';
import { capitalise, countOf, listOf } from '@/utils/wording';
import { classes } from '../common/classes';
import { DefinitionOf } from '../common/definition';
import { hasModifier } from '../common/keys';
import { isPointing } from '../common/touch';
import { sourcesOf, WordLetters } from '../common/word-letters';
import { lettersOfBlanks, nameOfTile } from '../common/wording';
import type { Preview } from '../hooks/use-preview';
import { useWorkspace } from '../workspace-context';
import { RefuseWord } from './refuse-word';

/** Where it goes, and whatever else the player must know to lay it. */
function describeLaying({ play, suggestion: { action } }: Row): string[] {
  if (!play || action.kind !== 'play') {
    return [action.kind === 'swap' ? 'No everyday word scores well, so get new tiles' : 'No word is worth playing'];
  }
  const blanks = lettersOfBlanks(action.tiles);
  const others = play.words.slice(1).map(({ word }) => word);
  return [
    describePlace(play),
    ...(play.isMinimum ? ['covers a ? square'] : []),
    ...(blanks.length > 0 ? [`${blanks.length > 1 ? 'blanks' : 'blank'} as ${listOf(blanks)}`] : []),
    ...(others.length > 0 ? [`also makes ${listOf(others)}`] : []),
  ];
}

function warningsOn({ play, suggestion: { rareWords, doubtfulWords } }: Row, reading: Reading): string[] {
  return [
    rareWords.length > 0 && `${listOf(rareWords)} ${rareWords.length > 1 ? 'are rare words' : 'is a rare word'}.`,
    doubtfulWords.length > 0 && `The game may not take ${listOf(doubtfulWords, 'or')}.`,
    play !== null && dependsOnDoubt(play, reading) && 'It depends on a tile that may be misread.',
  ].filter((warning) => warning !== false);
}

interface WordProps {
  readonly row: Row;
  readonly reading: Reading;
  readonly isChosen: boolean;
  readonly reason: string | undefined;
  readonly preview: Preview;
}

function GoodWord({ row, reading, isChosen, reason, preview }: WordProps): JSX.Element {
  const { play, suggestion, meetsGoal } = row;
  const { action } = suggestion;
  const main = play?.words[0];
  const title =
    main?.word ?? (action.kind === 'swap' ? `Swap ${[...action.tiles].map(nameOfTile).join(', ')}` : 'Pass');
  const points = countOf(scoreOf(action), 'point');
  const laying = describeLaying(row);
  const warnings = warningsOn(row, reading).join(' ');
  return (
    <li
      class={classes('good-word', isChosen && 'chosen')}
      onPointerEnter={(event) => isPointing(event) && preview.point(row)}
      onPointerLeave={() => preview.point(null)}
    >
      <p class="line">
        {/* The button holds only the word and is stretched over the rest, which its name repeats. */}
        <button
          type="button"
          class="stretched"
          data-suggestion
          tabIndex={isChosen ? 0 : -1}
          aria-label={[title, points, ...laying, meetsGoal && 'meets your goal', warnings].filter(Boolean).join(', ')}
          aria-pressed={isChosen}
          onClick={() => preview.pin(row)}
        >
          {main ? <WordLetters word={main.word} sources={sourcesOf(main)} /> : <span class="word">{title}</span>}
        </button>
        <span class="grow">{meetsGoal && <span class="tag good">Meets your goal</span>}</span>
        {play && <strong class="points">{play.isMinimum ? `At least ${points}` : points}</strong>}
      </p>
      <p class="notes">{capitalise(laying.join(' · '))}</p>
      {warnings && <p class="warnings">{warnings}</p>}
      {main && <DefinitionOf word={main.word} />}
      {reason && <p class="why">{reason}</p>}
    </li>
  );
}

interface Props {
  readonly rows: readonly Row[];
  /** Why the first word comes first. */
  readonly reason?: string;
  readonly reading: Reading;
  readonly preview: Preview;
  onMore(): void;
}

/** A few different words, each with its points, its place and its meaning. The chosen one is drawn on the board. */
export function GoodWords({ rows, reason, reading, preview, onMore }: Props): JSX.Element {
  const { host } = useWorkspace();
  const chosen = rows.find(({ key }) => key === preview.pinnedKey) ?? rows[0];
  const onKeyDown = (event: KeyboardEvent): void => {
    const distance = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!distance || hasModifier(event)) return;
    event.preventDefault();
    const index = Math.min(rows.length - 1, Math.max(0, rows.indexOf(chosen) + distance));
    preview.pin(rows[index]);
    (event.currentTarget as Element).querySelectorAll<HTMLElement>('[data-suggestion]')[index].focus();
  };
  // The browser may miss that the pointer left for the game's frame.
  const watchPointer = (): void => host.gamePage?.onPointerInGame(() => preview.point(null));
  return (
    <div class="good-words">
      <ol aria-label="Suggestions" onKeyDown={onKeyDown} onPointerEnter={watchPointer}>
        {rows.map((row) => (
          <GoodWord
            key={row.key}
            row={row}
            reading={reading}
            isChosen={row === chosen}
            reason={row === rows[0] ? reason : undefined}
            preview={preview}
          />
        ))}
      </ol>
      <div class="line after-words">
        <span class="grow">{chosen.play && <RefuseWord words={chosen.play.words.map(({ word }) => word)} />}</span>
        <button type="button" class="button" title="Every play, rare words too" onClick={onMore}>
          More
        </button>
      </div>
    </div>
  );
}
