// Draws the extension's and the web app's icons from the panel's logo: npm run icons
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { projectRoot } from '@/utils/project-root';

/** The clear margin at each size. The stores ask for 96 pixels of art in 128, and the toolbar needs every pixel. */
const MARGINS = { 16: 0, 32: 0, 48: 2, 128: 16 };

const [, shapes] =
  /<svg[^>]*>(.*)<\/svg>/s.exec(readFileSync(join(projectRoot, 'components/common/logo.tsx'), 'utf8')) ?? [];
if (!shapes) throw new Error('The logo component holds no SVG.');

async function drawIcon(path: string, size: number, margin: number, background = 'transparent'): Promise<void> {
  const side = size - 2 * margin;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" viewBox="0 0 24 24">${shapes}</svg>`;
  const canvas = createCanvas(size, size);
  const context = canvas.getContext('2d');
  context.fillStyle = background;
  context.fillRect(0, 0, size, size);
  context.drawImage(await loadImage(Buffer.from(svg)), margin, margin);
  writeFileSync(join(projectRoot, path), canvas.toBuffer('image/png'));
}

for (const [size, margin] of Object.entries(MARGINS)) await drawIcon(`public/icon/${size}.png`, Number(size), margin);
for (const size of [192, 512]) await drawIcon(`web/public/icon/${size}.png`, size, 0);
// A phone cuts its own shape out of this one, and may keep only a circle of four fifths of its width.
await drawIcon('web/public/icon/filled-512.png', 512, 104, /fill="(#\w+)"/.exec(shapes)?.[1]);
