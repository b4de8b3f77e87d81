// Draws public/icon/ from the panel's logo: npm run icons
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { projectRoot } from '@/utils/project-root';

/** The clear margin at each size. The stores ask for 96 pixels of art in 128, and the toolbar needs every pixel. */
const MARGINS = { 16: 0, 32: 0, 48: 2, 128: 16 };

const [, shapes] =
  /<svg[^>]*>(.*)<\/svg>/s.exec(readFileSync(join(projectRoot, 'components/common/logo.tsx'), 'utf8')) ?? [];
if (!shapes) throw new Error('The logo component holds no SVG.');

for (const [size, margin] of Object.entries(MARGINS)) {
  const side = Number(size) - 2 * margin;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}" viewBox="0 0 24 24">${shapes}</svg>`;
  const canvas = createCanvas(Number(size), Number(size));
  canvas.getContext('2d').drawImage(await loadImage(Buffer.from(svg)), margin, margin);
  writeFileSync(join(projectRoot, 'public', 'icon', `${size}.png`), canvas.toBuffer('image/png'));
}
