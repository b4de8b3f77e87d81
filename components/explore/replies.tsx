import type { JSX } from 'preact';
import { withTiles } from '@/game/board';
import { formatMove, type Move, tilesOf } from '@/game/move';
import type { Position } from '@/game/position';
import type { Player } from '@/game/record';
import { type BoardWithPremiums, scorePlay } from '@/game/scorer';
import type { ComparedTurn, Replies } from '@/protocol/comparison';
import { isNearTheEnd } from '@/session/review/value-parts';
import { describePlace } from '@/session/rows';
import { CheckField } from '../common/fields';
import { LineOfPlay } from '../plays/line-of-play';

/** Playouts prove nothing, so no share is told as none. */
export const formatShare = (share: number): string => (share < 0.005 ? 'under 1%' : `${Math.round(100 * share)}%`);

interface Shown {
  readonly showsHeat: boolean;
  /** The reply that is drawn on the board. */
  readonly drawn: Move | null;
  onHeat(isOn: boolean): void;
  onDraw(reply: Move | null): void;
}

interface FigureProps extends Shown {
  readonly after: BoardWithPremiums;
  readonly replies: Replies;
  readonly isRough: boolean;
}

function ReplyFigures({ after, replies, isRough, ...shown }: FigureProps): JSX.Element {
  const { meanScore, bingoChance, highScore, likeliest, worst } = replies;
  if (!worst) return <p>No reply that was tried could lay a tile.</p>;
  const item = (move: Move, note: string): JSX.Element => {
    const play = scorePlay(after, move.tiles);
    const isDrawn = shown.drawn !== null && formatMove(shown.drawn) === formatMove(move);
    return (
      <li key={`${note} ${formatMove(move)}`} class="line">
        <button type="button" class="link" aria-pressed={isDrawn} onClick={() => shown.onDraw(isDrawn ? null : move)}>
          {play.words[0].word} for {move.score}
        </button>
        <span class="muted grow">{describePlace(play)}</span>
        <span>{note}</span>
      </li>
    );
  };
  return (
    <>
      <dl class="reply-figures">
        <div>
          <dt>Scores on average</dt>
          <dd>{Math.round(meanScore)}</dd>
        </div>
        <div>
          <dt>Lays all seven</dt>
          <dd>{formatShare(bingoChance)}</dd>
        </div>
        <div>
          <dt>One time in ten</dt>
          <dd>{highScore}+</dd>
        </div>
      </dl>
      <CheckField
        label="Show where it scores, as red dots"
        value={shown.showsHeat}
        onChange={(isOn) => shown.onHeat(isOn === true)}
      />
      <h4>Likeliest</h4>
      <ol aria-label="Likeliest replies">{likeliest.map(({ move, share }) => item(move, formatShare(share)))}</ol>
      <h4>Worst that was seen</h4>
      <ul aria-label="Worst reply">{item(worst, '')}</ul>
      <p class="muted">
        A strong player’s replies, from racks of the unseen tiles.
        {isRough && ' This near the end, they may well play elsewhere.'}
      </p>
    </>
  );
}

interface Props extends Shown {
  readonly position: Position;
  /** Undefined while it is being played out. */
  readonly turn: ComparedTurn | undefined;
  readonly title: string;
  readonly by: Player | undefined;
}

/** What the opponent does next, after the turn on the board. */
export function TheReply({ position, turn, title, by, ...shown }: Props): JSX.Element {
  const after = { ...position, board: withTiles(position.board, tilesOf(turn?.action)) };
  return (
    <section class="the-reply stack tight" aria-label="The reply" aria-busy={!turn}>
      <h3>The reply to {title}</h3>
      {!turn && <p class="muted">Playing it out…</p>}
      {turn?.replies && (
        <ReplyFigures after={after} replies={turn.replies} isRough={isNearTheEnd(position)} {...shown} />
      )}
      {turn?.line?.length === 0 && <p>There is none: this turn ends the game.</p>}
      {!!turn?.line?.length && <LineOfPlay position={position} actions={[turn.action, ...turn.line]} by={by} />}
    </section>
  );
}
