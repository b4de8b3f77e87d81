import { join } from 'node:path';
import { Canvas, GlobalFonts } from '@napi-rs/canvas';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadReader } from '@/cli/load-reader';
import { toPosition } from '@/game/position';
import { SAMPLE_BOARD } from '@/game/sample-board';
import { readPicture } from '@/reading/picture/read-picture';
import { readRackTile } from '@/reading/picture/read-rack-tile';
import { drawSampleBoard, drawSampleTile } from '@/reading/sample-picture';
import { projectRoot } from '@/utils/project-root';

test('the warm-up picture shows a board, so that it runs the whole reader', async () => {
  await loadReader();
  const font = join(projectRoot, 'node_modules/@fontsource/nunito/files/nunito-latin-800-normal.woff2');
  GlobalFonts.registerFromPath(font, 'sans-serif');
  vi.stubGlobal('OffscreenCanvas', Canvas);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { board, premiums } = toPosition({ board: SAMPLE_BOARD, rack: 'A' });
  expect(readRackTile(drawSampleTile()).tile).toBe('A');
  const result = readPicture(drawSampleBoard());
  expect(result).toMatchObject({ ok: true, reading: { board } });
  expect(result.reading.premiums[0]).toBe(premiums[0]);
});
