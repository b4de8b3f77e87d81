import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { projectRoot } from '@/utils/project-root';

/** Fonts are measured and set at one size, and scaled when drawn. */
export const FONT_PIXELS = 100;

const TILE_WEIGHTS: readonly number[] = [400, 500, 600, 700, 800, 900];

export interface Font {
  readonly name: string;
  readonly weight: number;
  readonly capitalHeight: number;
  readonly widthOf: (text: string) => number;
}

function register(path: string, name: string, weight: number): Font {
  GlobalFonts.registerFromPath(path, name);
  const context = createCanvas(1, 1).getContext('2d');
  context.font = `${FONT_PIXELS}px "${name}"`;
  const widths: Record<string, number> = {};
  const widthOf = (text: string): number =>
    [...text].reduce((sum, symbol) => {
      widths[symbol] ??= context.measureText(symbol).width;
      return sum + widths[symbol];
    }, 0);
  return { name, weight, capitalHeight: context.measureText('H').actualBoundingBoxAscent, widthOf };
}

/** Registers the upright weights of `@fontsource` packages that are installed in `folder`. */
export function loadFonts(folder: string, families: readonly string[], weights = TILE_WEIGHTS): Font[] {
  return families.flatMap((family) =>
    weights.flatMap((weight) => {
      const name = `${family}-latin-${weight}-normal`;
      const path = join(folder, 'node_modules', '@fontsource', family, 'files', `${name}.woff2`);
      return existsSync(path) ? [register(path, name, weight)] : [];
    }),
  );
}

/** These fonts are kept out of training, so that tests show how the model does on fonts that it never saw. */
export function loadUnseenFonts(): Font[] {
  return loadFonts(projectRoot, ['nunito', 'rubik', 'bitter', 'lexend']);
}
