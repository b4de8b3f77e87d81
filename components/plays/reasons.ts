import { scoreOf } from '@/game/move';
import type { Position } from '@/game/position';
import { rulesOf } from '@/game/rule-sets';
import { BLANK, hasLastTurns, PREMIUMS, RACK_SIZE } from '@/game/rules';
import { bagSize } from '@/game/unseen';
import type { StuckTiles } from '@/protocol/advice';
import { titleOfAction } from '@/session/action-names';
import type { Row } from '@/session/rows';
import { capitalise, countOf, listOf } from '@/utils/wording';
import { lettersOfBlanks } from '../common/wording';
import { countDraws, describeCondition } from './draws';
import { describeEnding, drawsWon, isToTheEnd, type ListKind } from './measure';

/** A draw that is this many points worse than the mean is worth a mention. */
const TELLING_RISK = 10;

/** What stands out in a play, the most telling first. */
export function notesOn({ suggestion: { action, opens, blocks }, kept }: Row, position: Position): string[] {
  if (action.kind !== 'play') return [];
  const isEndgame = bagSize(position) === 0;
  const blanks = lettersOfBlanks(action.tiles);
  return [
    blanks.length > 0 && `${blanks.length > 1 ? 'blanks' : 'blank'} as ${blanks.join(' and ')}`,
    isEndgame && kept === '' && !hasLastTurns(rulesOf(position))
      ? 'goes out'
      : action.tiles.length === RACK_SIZE && `uses all ${countOf(RACK_SIZE, 'tile')}`,
    !isEndgame && (opens ? `opens ${PREMIUMS[opens].name}` : blocks && `blocks ${PREMIUMS[blocks].name}`),
  ].filter((note): note is string => Boolean(note));
}

function describeBoard({ suggestion: first }: Row, { suggestion: top }: Row): string {
  if (top.opens && top.opens !== first.opens) return `leaves no ${PREMIUMS[top.opens].name} open`;
  return first.blocks && first.blocks !== top.blocks
    ? `blocks a ${PREMIUMS[first.blocks].name}`
    : 'leaves a safer board';
}

/** What makes up for the first row's lower score, each with its points. */
function advantagesOver(top: Row, first: Row, kind: ListKind, position: Position): string[] {
  if (kind.measure === 'draws' && top.draws && drawsWon(first, position) > drawsWon(top, position))
    return ['wins in more draws'];
  if (isToTheEnd(kind)) {
    const gain = Math.round(first.value - top.value);
    return gain > 0
      ? [
          `ends the game ${first.exact && top.exact ? '' : 'about '}${countOf(gain, 'point')} better${first.draws ? ' on average' : ''}`,
        ]
      : [];
  }
  const edge = (figure: 'keptValue' | 'boardValue' | 'equity'): number =>
    first.suggestion[figure] - top.suggestion[figure];
  const later = edge('keptValue') + edge('boardValue');
  if (bagSize(position) === 0)
    return later < 0.5 ? [] : [`does better in the turns that follow (by ${Math.round(later)})`];
  const otherwise = top.kept && top.kept !== first.kept ? ` instead of ${first.kept ? '' : 'keeping '}${top.kept}` : '';
  const advantages: [string, number][] = [
    [`${first.kept ? `keeps ${first.kept}` : 'draws a fresh rack'}${otherwise}`, edge('keptValue')],
    [describeBoard(first, top), edge('boardValue')],
    ['holds up in look-ahead', kind.isAnalysed ? first.value - top.value - (top.givenWay ?? 0) - edge('equity') : 0],
  ];
  return advantages
    .filter(([, points]) => points >= 0.5)
    .map(([text, points]) => `${text} (${Math.round(points)} better)`);
}

/** One sentence where an endgame's result rests on words that are not sure, and otherwise none. */
export function warnOfLine({ doubtfulInLine = [] }: Row): string[] {
  if (doubtfulInLine.length === 0) return [];
  return [`That rests on ${listOf(doubtfulInLine)}, which the game may refuse.`];
}

/** One sentence for each player who has a tile with no play. With tiles in the bag, an unseen one may be anyone's. */
export function warnOfStuckTiles({ mine, unseen }: StuckTiles, position: Position): string[] {
  const owners = [
    ['your', mine],
    [bagSize(position) === 0 ? 'their' : 'the unseen', unseen],
  ];
  return owners
    .filter(([, tiles]) => tiles !== '')
    .map(
      ([owner, tiles]) => `${capitalise(owner)} ${listOf([...tiles])} cannot be played anywhere as the board stands.`,
    );
}

/** How the game comes out after a row's turn, in one sentence. */
export function describeResult(row: Row, position: Position): string {
  const { draws, exact, outcome } = row;
  const ending = describeEnding(row, position);
  if (draws && position.scores) return `${capitalise(ending)}.`;
  if (draws) {
    const least = Math.min(...draws.map(({ value }) => value));
    const worst = draws.filter(({ value }) => value === least);
    const condition = row.value - least >= TELLING_RISK && describeCondition(worst, draws);
    const risk = condition ? `; ${Math.round(row.value - least)} points worse ${condition}` : '';
    return `Over the ${countDraws(draws)} draws, ${ending}${risk}.`;
  }
  // The outcome may be proved while the margin is not.
  return `${exact || outcome ? 'If both play perfectly,' : 'Most likely'} ${ending}.`;
}

/** Why the first good word stands above one with more points, without a figure. */
export function explainFirstWord(rows: readonly Row[], position: Position): string | undefined {
  const [first] = rows;
  const top = rows.find(({ isTopScoring }) => isTopScoring);
  if (!first.play || !top || scoreOf(top.suggestion.action) <= scoreOf(first.suggestion.action)) return undefined;
  if (bagSize(position) === 0) return 'Fewer points now, but it should end the game better.';
  if (first.kept.includes(BLANK) && !top.kept.includes(BLANK)) return 'Fewer points now, but it saves your blank.';
  const edge = (figure: 'keptValue' | 'boardValue'): number => first.suggestion[figure] - top.suggestion[figure];
  return edge('keptValue') >= edge('boardValue')
    ? 'Fewer points now, but it leaves you better tiles.'
    : 'Fewer points now, but it leaves them less to score.';
}

/** Why the first row stands first, where its score does not say so, and how an endgame comes out. */
export function explainFirst(rows: readonly Row[], kind: ListKind, position: Position): string | undefined {
  const [first] = rows;
  const top = rows.find(({ isTopScoring }) => isTopScoring);
  if (!first || kind.measure === 'score' || kind.measure === 'length') return undefined;
  const sentences: string[] = [];
  const fewer = top ? scoreOf(top.suggestion.action) - scoreOf(first.suggestion.action) : 0;
  if (top && fewer > 0) {
    const [title, other] = [first, top].map(({ suggestion }) => titleOfAction(position, suggestion.action));
    const surer = top.isDoubtful && !first.isDoubtful ? ['is not in doubt'] : [];
    const advantages = [...advantagesOver(top, first, kind, position), ...surer];
    const but = advantages.length > 0 ? listOf(advantages) : 'comes out about equal';
    sentences.push(
      `${title} scores ${fewer} fewer than ${other === title ? `the top-scoring ${other}` : other}, but ${but}.`,
    );
  }
  if (isToTheEnd(kind)) sentences.push(describeResult(first, position), ...warnOfLine(first));
  return sentences.join(' ') || undefined;
}
