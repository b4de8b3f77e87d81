import type { ReadStatus } from '@/protocol/read-status';
import type { Current } from '@/session/current';

/** What each reader tried, and the position as the command line takes it. No names, chat, addresses or pictures. */
export function diagnosticsOf(version: string, readStatus: ReadStatus, current: Current): string {
  const { reading, reader, problems } = current;
  const lines = [
    `Words with Hints ${version}, ${/Chrome\/\d+/.exec(navigator.userAgent)?.[0] ?? 'unknown browser'}`,
    `Page: ${readStatus.state}${readStatus.state === 'failed' ? ` (${readStatus.problem.code})` : ''}`,
    ...readStatus.attempts.map((attempt) => `- ${attempt.reader}: ${attempt.outcome}`),
    `Reader in use: ${reader ?? 'none'}`,
    ...problems.map(({ code, message }) => `Problem: ${code}: ${message}`),
  ];
  if (!reading) return lines.join('\n');
  const { board, rack, premiums, scores, unsure, unsureRack } = reading;
  return [
    ...lines,
    `Unsure: ${JSON.stringify({ squares: unsure, rack: unsureRack })}`,
    `Corrected: ${JSON.stringify(current.correctedSquares)}`,
    ...board,
    JSON.stringify({ id: 'diagnostics', board, rack, premiums, scores }),
  ].join('\n');
}
