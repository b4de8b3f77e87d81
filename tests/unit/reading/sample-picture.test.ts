import { join } from 'node:path';
import { Canvas, GlobalFonts } from '@napi-rs/canvas';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toPosition } from '@/game/position';
import { SAMPLE_GAME } from '@/game/sample-game';
import { readPicture } from '@/reading/picture/read-picture';
import { readRackTile } from '@/reading/picture/read-rack-tile';
import { drawSamplePictures } from '@/reading/sample-picture';
import { projectRoot } from '@/utils/project-root';

test('the warm-up picture shows a board, so that it runs the whole reader', () => {
  const font = join(projectRoot, 'node_modules/@fontsource/nunito/files/nunito-latin-800-normal.woff2');
  GlobalFonts.registerFromPath(font, 'sans-serif');
  vi.stubGlobal('OffscreenCanvas', Canvas);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { board, premiums } = toPosition(SAMPLE_GAME);
  const pictures = drawSamplePictures();
  expect(readRackTile(pictures.tile).tile).toBe(board[7][7]);
  const result = readPicture(pictures.board);
  expect(result).toMatchObject({ ok: true, reading: { board } });
  expect(result.reading.premiums[0]).toBe(premiums[0]);
});
