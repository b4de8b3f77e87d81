import type { JSX } from 'preact';
import { withTiles } from '@/game/board';
import type { Action } from '@/game/move';
import type { Position } from '@/game/position';
import { type ScoredWord, scorePlay } from '@/game/scorer';
import { bagSize } from '@/game/unseen';
import { DefinitionOf } from '../common/definition';
import { withSign } from '../common/wording';
import { useServices } from '../services';
import { describePlace, type Row } from './rows';

function describeSum({ tiles, multiplier }: ScoredWord): string {
  const sum = tiles.map((tile) => (tile.multiplier > 1 ? `${tile.value}×${tile.multiplier}` : tile.value)).join(' + ');
  return multiplier > 1 ? `(${sum}) × ${multiplier}` : sum;
}

/** The turns of an endgame, the player's first. */
function describeLine(position: Position, actions: readonly Action[]): string[] {
  let { board } = position;
  return actions.map((action, turn) => {
    const player = turn % 2 === 0 ? 'You' : 'They';
    if (action.kind !== 'play') return `${player} ${action.kind}`;
    const play = scorePlay({ ...position, board }, action.tiles);
    board = withTiles(board, action.tiles);
    return `${player} play ${play.words[0].word} for ${play.score} at ${describePlace(play)}`;
  });
}

export function Details({ row, position }: { row: Row; position: Position }): JSX.Element {
  const { changeWord } = useServices();
  const { play, suggestion, ratedMove, kept } = row;
  const hasBag = bagSize(position) > 0;
  return (
    <div class="details">
      {ratedMove?.line && (
        <div>
          <strong>{ratedMove.exact ? 'Best play for both' : 'Likely line of play'}</strong>
          <ol class="line-of-play">
            {describeLine(position, [suggestion.action, ...ratedMove.line]).map((turn, index) => (
              <li key={index}>{turn}</li>
            ))}
          </ol>
        </div>
      )}
      {play?.words.map((word, index) => (
        <div key={index}>
          <p class="line">
            <strong>{word.word}</strong>
            <span class="muted grow">{describeSum(word)}</span>
            <strong>{word.score}</strong>
          </p>
          <DefinitionOf word={word.word} />
          <button
            type="button"
            class="link"
            aria-label={`The game refused this: ${word.word}`}
            onClick={() => changeWord(word.word, 'refuse')}
          >
            The game refused this
          </button>
        </div>
      ))}
      <dl class="figures">
        {play && play.bonus > 0 && <Figure name="All seven tiles" value={withSign(play.bonus)} />}
        <Figure name="Score" value={String(play?.score ?? 0)} />
        <Figure name={`Tiles kept: ${kept || 'none'}`} value={hasBag && kept ? withSign(suggestion.keptValue) : ''} />
        {hasBag && play && <Figure name="What it opens or blocks" value={withSign(suggestion.boardValue)} />}
        {hasBag && ratedMove && <Figure name="Gain after looking ahead" value={withSign(ratedMove.value)} />}
      </dl>
    </div>
  );
}

function Figure({ name, value }: { name: string; value: string }): JSX.Element {
  return (
    <div class="line">
      <dt class="grow">{name}</dt>
      <dd>{value}</dd>
    </div>
  );
}
