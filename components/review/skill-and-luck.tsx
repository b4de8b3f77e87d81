import type { JSX } from 'preact';
import { PLAYERS, type Player } from '@/game/record';
import { LOSS_KINDS } from '@/session/review/cause';
import type { GameEntry } from '@/session/review/review';
import { type PlayerSummary, summaryOfPlayer } from '@/session/review/summary';
import { countOf } from '@/utils/wording';
import { subjectOf } from './turn-wording';

/** One draw is worth about this many points more or less than the mean, so a few points in a game are no luck. */
const USUAL_LUCK_OF_A_DRAW = 3;

function describeSkill({ turnCount, mistakeCount, loss }: PlayerSummary, player: Player): string {
  const turns = countOf(turnCount, 'turn');
  if (loss === 0) return `${subjectOf(player)} made no mistake in ${turns}.`;
  return `${subjectOf(player)} gave away ${countOf(loss, 'point')}, in ${mistakeCount} of ${turns}.`;
}

function describeLuck({ drawCount, luck }: PlayerSummary, player: Player): string {
  const draws = `${player === 'me' ? 'Your' : 'Their'} ${countOf(drawCount, 'draw')} ${drawCount === 1 ? 'was' : 'were'}`;
  if (Math.abs(luck) < USUAL_LUCK_OF_A_DRAW * Math.sqrt(drawCount)) return `${draws} about average.`;
  return `${draws} worth about ${Math.round(Math.abs(luck))} points ${luck > 0 ? 'more' : 'less'} than average ones.`;
}

/** For each player whose racks are known: the points given away, by kind, and the luck of their draws. */
export function SkillAndLuck({ entries }: { entries: readonly GameEntry[] }): JSX.Element | null {
  const players = PLAYERS.map((player) => ({ player, summary: summaryOfPlayer(entries, player) })).filter(
    ({ summary }) => summary.turnCount > 0,
  );
  if (players.length === 0) return null;
  const most = Math.max(...players.map(({ summary }) => summary.byKind[0]?.loss ?? 0));
  return (
    <section class="skill-and-luck stack" aria-label="Skill and luck">
      <h3>Skill and luck</h3>
      {players.map(({ player, summary }) => (
        <div key={player} class="stack tight">
          <p>{describeSkill(summary, player)}</p>
          {summary.byKind.length > 0 && (
            <dl>
              {summary.byKind.map(({ kind, loss, turnCount }) => (
                <div key={kind} class="line" style={{ '--share': loss / most }}>
                  <dt class="grow">
                    {LOSS_KINDS[kind]} <span class="muted">×{turnCount}</span>
                  </dt>
                  <dd>{loss}</dd>
                </div>
              ))}
            </dl>
          )}
          {summary.drawCount > 0 && <p>{describeLuck(summary, player)}</p>}
        </div>
      ))}
    </section>
  );
}
