// The diagnostics are our only way to learn about the live site. They hold no names, chat, pictures, or any part of an
// address beyond its origin.

import { rulesOf } from '@/game/rule-sets';
import type { CanvasFacts, DescribedFrame, Size } from '@/protocol/frame-facts';
import type { Host } from '@/protocol/host';
import type { Attempt, ReadStatus } from '@/protocol/read-status';
import { factsOfChild } from '@/session/frame-tree';
import type { Situation } from '@/session/situation';
import type { Toast } from './hooks/use-toast';

const KINDS: Readonly<Record<CanvasFacts['kind'], string>> = {
  '2d': '2D',
  other: 'WebGL or the like',
  worker: 'drawn by a worker',
  unknown: 'kind unknown (WebGL, or nothing drawn)',
};
const PIXELS: Readonly<Record<CanvasFacts['pixels'], string>> = {
  direct: 'readable',
  stream: 'readable as it is drawn',
  none: 'unreadable: it gives no pixels',
  tainted: 'unreadable: tainted',
};

const sizeOf = ({ width, height }: Size): string => `${Math.round(width)}x${Math.round(height)}`;
const describeAttempt = ({ reader, outcome }: Attempt): string => `- ${reader}: ${outcome}`;

function describeFrame(frames: readonly DescribedFrame[], frame: DescribedFrame): string[] {
  const inside = [
    ...frame.attempts.map(describeAttempt),
    ...frame.canvases.map((canvas) => `Canvas ${sizeOf(canvas)}: ${KINDS[canvas.kind]}, ${PIXELS[canvas.pixels]}`),
    ...frame.children.flatMap((child) => {
      const facts = factsOfChild(frames, frame, child);
      return facts
        ? describeFrame(frames, facts)
        : `Frame ${child.origin ?? 'of unknown origin'} ${sizeOf(child)}: no reader`;
    }),
  ];
  return [`Frame ${frame.origin} ${sizeOf(frame)}: has a reader`, ...inside.map((line) => `  ${line}`)];
}

/** A frame whose parent has no reader, or hides it, starts a tree of its own. */
function describeFrames(frames: readonly DescribedFrame[]): string[] {
  const nested = frames.flatMap((frame) => frame.children.map((child) => factsOfChild(frames, frame, child)));
  return frames
    .filter((frame) => !nested.includes(frame))
    .sort((a, b) => a.path.length - b.path.length)
    .flatMap((frame) => describeFrame(frames, frame));
}

/** The position comes last, as the command line takes it. */
function describeReading({ reading, correctedSquares }: Situation): string[] {
  if (!reading) return [];
  const { board, rack, premiums, scores, unsure, unsureRack, otherGame, rulesChoices } = reading;
  return [
    `Rules: ${rulesChoices?.join(' or ') ?? rulesOf(reading).id}`,
    ...(otherGame ? [`Looks like another game, by its ${otherGame}`] : []),
    `Unsure: ${JSON.stringify({ squares: unsure, rack: unsureRack })}`,
    `Corrected: ${JSON.stringify(correctedSquares)}`,
    ...board,
    JSON.stringify({ id: 'diagnostics', rules: reading.rules, board, rack, premiums, scores }),
  ];
}

function diagnosticsOf(
  version: string,
  frames: readonly DescribedFrame[],
  readStatus: ReadStatus,
  situation: Situation,
): string {
  return [
    `Words with Hints ${version}, ${/(Chrome|Firefox)\/\d+/.exec(navigator.userAgent)?.[0] ?? 'unknown browser'}`,
    `Page: ${readStatus.state}${readStatus.state === 'failed' ? ` (${readStatus.problem.code})` : ''}`,
    ...describeFrames(frames),
    ...readStatus.attempts.filter(({ reader }) => reader === 'capture').map(describeAttempt),
    `Reader in use: ${situation.reader ?? 'none'}`,
    ...situation.problems.map(({ code, message }) => `Problem: ${code}: ${message}`),
    ...describeReading(situation),
  ].join('\n');
}

export async function copyDiagnostics(host: Host, readStatus: ReadStatus, situation: Situation): Promise<Toast> {
  const text = diagnosticsOf(host.version, (await host.gamePage?.describeFrames()) ?? [], readStatus, situation);
  try {
    await navigator.clipboard.writeText(text);
    return { text: 'Copied. It holds no names, chat or pictures.', tone: 'good' };
  } catch {
    return { text: `This page does not allow copying. Select this instead:\n${text}`, tone: 'danger' };
  }
}
