// Reads whose turn it is, and whether the game is over, from the page's sentences. Just above or below the board, a
// sentence is the game's status. Elsewhere it may be a heading or a log's entry, and counts only as it appears.

import { hasTiles } from '@/game/board';
import type { Reading } from '@/game/reading';
import { centreOf, gapBetween, type Rect } from '@/utils/rect';
import { agreedValue, type GameFacts } from './game-facts';
import type { ShownScores } from './scores';
import { type TextLine, unitOf } from './text-line';

type Meaning = 'myTurn' | 'theirTurn' | 'iPassed' | 'theyPassed' | 'over' | 'otherMove';

interface Statement {
  readonly text: string;
  readonly meaning: Meaning;
  readonly place: 'status' | 'aside' | 'list';
}

const PASSED = '(?:have |has )?(?:passed|skipped|swapped|exchanged)(?: (?:\\w+ )?(?:turn|tiles?|letters?))?';
const ENDED =
  '(?:have |has )?(?:wins?|won|loses?|lost|resign(?:s|ed)|forfeited)(?: the game| by \\d+(?: points?)?| \\d+(?: to |[-–])\\d+)?';
/** Each must be a whole sentence, in which the opponent is called "them". */
const PHRASES: Record<Meaning, string> = {
  myTurn: "(?:it's |it is )?(?:now )?your (?:turn|move)(?: to play| now| again)?",
  theirTurn: "(?:it's |it is )?(?:their|them's) (?:turn|move)|waiting for them(?: to (?:play|move))?",
  iPassed: `you ${PASSED}`,
  theyPassed: `them ${PASSED}`,
  over: `(?:the )?game (?:is |has )?(?:over|ended|finished)|(?:you|them) ${ENDED}|(?:it's|it is) a (?:tie|draw)`,
  otherMove: `\\S+ (?:(?:played|scored) .*|${PASSED}|${ENDED})`,
};
const MEANINGS = Object.entries(PHRASES).map(
  ([key, phrase]) => [key as Meaning, new RegExp(`^(?:${phrase})$`)] as const,
);
const SENTENCE_BREAK = /(?<=[.!…]|^game over:|\D\s[-–—·])\s|, (?=(?:it's )?your? )/;
const TURNS: Partial<Record<Meaning, Reading['turn']>> = {
  myTurn: 'me',
  theyPassed: 'me',
  theirTurn: 'opponent',
  iPassed: 'opponent',
};
/** A game's own status stands within this many units of its board. Chat usually lies further below, past the rack. */
const STATUS_REACH = { above: 5, below: 1.5 };
/** The opponent's answer may be in words before the player's own play is noticed on a canvas. */
const LONGEST_LEAD_MS = 1000;

/** "Ann passed" counts only where the scores show that Ann is not the player. */
function meaningOf(sentence: string, opponent = 'them'): Meaning | undefined {
  const bare = sentence.replace(/^[^\p{L}"“]+|[^\p{L}\d?]+$/gu, '');
  const forms = [bare.replace(/\b(?:your |the )?(?:opponent|computer|they)\b/, 'them'), bare.replace(opponent, 'them')];
  return MEANINGS.find(([, phrase]) => forms.some((form) => phrase.test(form)))?.[0];
}

function statementsIn(lines: readonly TextLine[], board: Rect, opponent?: string): Statement[] {
  return lines.flatMap(({ text, rect, isListed }, index) => {
    const sentences = text.toLowerCase().replaceAll('’', "'").split(SENTENCE_BREAK);
    const meanings = sentences.map((sentence) => meaningOf(sentence, opponent));
    // A line that starts with other words may be a hint, a question or a message.
    if (!meanings[0]) return [];
    const { x, y } = centreOf(rect);
    const reach = (y < board.y ? STATUS_REACH.above : STATUS_REACH.below) * unitOf(board);
    const isAtBoard = x >= board.x && x <= board.x + board.width && gapBetween(rect, board) <= reach;
    const mayHeadEndedGames = !isAtBoard && meanings[0] === 'over' && lines[index + 1]?.isListed;
    const place = isListed || mayHeadEndedGames ? 'list' : isAtBoard ? 'status' : 'aside';
    return meanings.flatMap((meaning): Statement[] => (meaning ? [{ text, meaning, place }] : []));
  });
}

const isOfTurn = ({ meaning, place }: Statement): boolean => meaning.endsWith('Turn') && place !== 'list';
const turnIn = (statements: readonly Statement[]): Reading['turn'] =>
  agreedValue(statements.map(({ meaning }) => TURNS[meaning]));

/** A log may say the same thing twice, so each earlier statement accounts for one. */
function newsIn(statements: readonly Statement[], earlier: readonly Statement[]): Statement[] {
  const countIn = (list: readonly Statement[], { text, meaning }: Statement): number =>
    list.filter((other) => other.text === text && other.meaning === meaning).length;
  return statements.filter((statement) => countIn(statements, statement) > countIn(earlier, statement));
}

/** Returns a function to pass each look at the page through. What has been announced holds until the board changes. */
export function createStatusFollower(): (
  lines: readonly TextLine[],
  board: Rect,
  reading: Reading,
  found?: ShownScores,
) => GameFacts {
  let last = { board: '', statements: [] as Statement[], scores: '', opponent: undefined as string | undefined };
  let announced: GameFacts & { at: number } = { at: 0 };
  return (lines, board, reading, found) => {
    const [at, opponent] = [performance.now(), found ? found.opponent : last.opponent];
    const statements = statementsIn(lines, board, opponent);
    const isSameBoard = reading.board.join() === last.board;
    const isEarlyAnswer = announced.turn === 'me' && at < announced.at + LONGEST_LEAD_MS;
    if (!isSameBoard && !isEarlyAnswer) announced = { at };

    const news = newsIn(statements, last.statements);
    const moves = news.filter(
      (one) => !isOfTurn(one) && one.place !== 'list' && (last.board || one.place === 'status'),
    );
    const [stated, statedBefore] = [statements, last.statements].map((list) => turnIn(list.filter(isOfTurn)));
    if (stated && statedBefore && stated !== statedBefore) announced = { at, turn: stated };
    else if (moves.length > 0) announced = { at, turn: turnIn(moves), isOver: announced.isOver };
    // A list may tell of another game, but not at the moment when this one's scores are settled.
    const isSettling = found !== undefined && last.scores !== '' && String(found.scores) !== last.scores;
    const mayEnd = { status: true, aside: isSettling || !statements.some(isOfTurn), list: isSettling };
    const hasEnded = isSameBoard && news.some(({ meaning, place }) => meaning === 'over' && mayEnd[place]);
    if (hasEnded) announced = { at, isOver: true };
    last = { board: reading.board.join(), statements, scores: String(found?.scores ?? ''), opponent };

    const status = statements.filter(({ place }) => place === 'status');
    const turns = status.filter(isOfTurn);
    const isOver = announced.isOver || (turns.length === 0 && status.some(({ meaning }) => meaning === 'over'));
    if (isOver) return hasTiles(reading.board) ? { isOver } : {};
    return { turn: turns.length > 0 ? turnIn(turns) : announced.turn };
  };
}
