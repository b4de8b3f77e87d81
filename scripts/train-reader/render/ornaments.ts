import { ALPHABET } from '@/game/rules';
import type { Colour } from '@/reading/picture/colour';
import type { Rect } from '@/utils/rect';
import type { Font } from './fonts';
import { fittingHeight, writeLabel } from './labels';
import { anyColour, BLACK, type Context, css, fillBox, fromHsl, inkFor, shade, WHITE, write } from './paint';
import type { Random } from './random';
import { drawFace } from './squares';
import type { Theme } from './theme';

const STRANGE_WORDS = ['START', 'Start', 'BONUS', 'FREE', 'STAR', '+10', 'L5', 'W5'];

function drawStar(context: Context, points: number, outer: number, inner: number): void {
  context.beginPath();
  for (let corner = 0; corner < 2 * points; corner++) {
    const [angle, reach] = [(Math.PI * corner) / points, corner % 2 ? inner : outer];
    context.lineTo(0.5 + reach * Math.sin(angle), 0.5 - reach * Math.cos(angle));
  }
  context.fill();
}

/** A centre square's star, cross or disc; with `anyText`, also a label that is no premium's. */
export function drawMarkedSquare(context: Context, random: Random, theme: Theme, anyText: boolean): void {
  const face = random.chance(0.25) ? theme.plain : anyColour(random, 0.3, 0.7);
  const reach = random.between(0.2, 0.4);
  const thickness = random.between(0.07, 0.18);
  drawFace(context, theme.finish, face);
  context.fillStyle = css(inkFor(random, face));
  const shape = random.pick(anyText ? ['star', 'cross', 'disc', 'text', 'text'] : ['star', 'cross', 'disc']);
  if (shape === 'star') drawStar(context, random.pick([4, 5, 5, 5, 6, 8]), reach, reach * random.between(0.35, 0.6));
  if (shape === 'disc') drawStar(context, random.pick([2, 3, 12]), reach * 0.8, reach * 0.8);
  if (shape === 'cross') {
    context.fillRect(0.5 - reach, 0.5 - thickness / 2, 2 * reach, thickness);
    context.fillRect(0.5 - thickness / 2, 0.5 - reach, thickness, 2 * reach);
  }
  if (shape === 'text') {
    const strange = [
      random.pick('ACEFKNPSXZ+') + random.pick('ACEGJKOPRSXY0235'),
      random.pick('DTQ23') + random.pick('ACGOPRSX05'),
    ];
    const text = random.pick([...strange, ...strange, `5${random.pick('LW')}`, random.pick(STRANGE_WORDS)]);
    const height = Math.min(theme.label.height, 1.2 * fittingHeight(text, theme.label));
    writeLabel(context, text, { ...theme.label, height });
  }
}

/** A score or a tick near a corner of the square at the origin. Returns the area that it covers. */
export function drawBadge(context: Context, random: Random, font: Font, anyCorner: boolean): Rect {
  const isTick = anyCorner && random.chance(0.12);
  const text = isTick ? 'v' : String(random.below(random.pick([10, 100, 100, 200])));
  const height = isTick ? random.between(0.6, 0.95) : random.between(0.32, 0.54);
  const width = height * (isTick || random.chance(0.5) ? 1 : 0.75 + 0.25 * text.length);
  const place = (): number => {
    const depth = isTick ? random.between(-0.1, 0.03) : random.between(-0.06, 0.22);
    return anyCorner && random.chance(isTick ? 0.7 : 0.12) ? depth : 1 - depth;
  };
  const [x, y] = [place(), place()];
  const colour = random.chance(0.6)
    ? fromHsl(random.near(25), 0.85, random.between(0.38, 0.58))
    : anyColour(random, 0.3, 0.6);
  const box = { x: x - width / 2, y: y - height / 2, width, height };
  fillBox(
    context,
    [box.x, box.y, width, height],
    height * random.between(0.3, 0.5),
    colour,
    shade(colour, random.near(0.3)),
  );
  context.fillStyle = css(WHITE);
  write(context, text, x, y, { font, height: height * random.between(0.45, 0.62), maxWidth: width * 1.05, stretch: 1 });
  return box;
}

/** The outline that marks a chosen square or a valid word. */
export function drawCursor(context: Context, random: Random): void {
  const inset = random.between(0, 0.07);
  context.strokeStyle = css(anyColour(random));
  context.lineWidth = random.between(0.03, 0.08);
  context.beginPath();
  context.roundRect(inset, inset, 1 - 2 * inset, 1 - 2 * inset, random.between(0, 0.2));
  context.stroke();
}

/** Now and then dims the view as a dialog does, or lays a panel over the edge of a board of `side` squares. */
export function drawOverlays(context: Context, random: Random, view: Rect, side: number): void {
  if (random.chance(0.08)) {
    context.fillStyle = css(random.pick([BLACK, BLACK, WHITE]), random.between(0.2, 0.6));
    context.fillRect(view.x, view.y, view.width, view.height);
  }
  if (random.chance(0.08)) fillBox(context, [side - random.between(0, 0.07), view.y, 1, side], 0, anyColour(random));
}

/** A few strokes on a button whose centre is the box's corner, and perhaps a caption. */
function drawIcon(context: Context, random: Random, { x, y, height }: Rect, face: Colour, font: Font): void {
  const point = (): [number, number] => [
    x + height * random.between(-0.3, 0.3),
    y + height * random.between(-0.3, 0.15),
  ];
  context.strokeStyle = context.fillStyle = css(inkFor(random, face));
  context.lineWidth = height * random.between(0.04, 0.1);
  context.beginPath();
  if (random.chance(0.5)) context.arc(x, y - height / 10, height / 5, random.between(0, 6), random.between(0, 6));
  for (let stroke = random.below(4); stroke > 0; stroke--) context.quadraticCurveTo(...point(), ...point());
  context.stroke();
  const caption = random.pick(['menu', 'shuffle', 'pass', 'MORE', 'SWAP', 'chat']);
  if (random.chance(0.6))
    write(context, caption, x, y + height * 0.3, { font, height: height / 7, maxWidth: height, stretch: 1 });
}

/** The rest of an app or a page: panels, buttons, icons and lines of text. */
export function drawClutter(context: Context, random: Random, fonts: readonly Font[], area: Rect, page: Colour): void {
  for (let count = (area.width * area.height) / random.between(2, 9); count > 0; count--) {
    const [x, y] = [area.x + random.between(0, area.width), area.y + random.between(0, area.height)];
    const height = random.between(0.3, 2);
    const isIcon = random.chance(0.35);
    const width = isIcon ? height : height * random.between(1.7, 6);
    const face = random.chance(0.4) ? page : anyColour(random);
    const radius = isIcon ? height / 2 : height * random.between(0, 0.5);
    fillBox(context, [x - width / 2, y - height / 2, width, height], radius, face, shade(face, random.near(0.15)));
    if (isIcon) drawIcon(context, random, { x, y, width, height }, face, random.pick(fonts));
    if (isIcon || random.chance(0.2)) continue;
    const symbols = random.pick([ALPHABET, `${ALPHABET.toLowerCase()}  `, '0123456789']);
    const text = Array.from({ length: 3 + random.below(8) }, () => random.pick(symbols)).join('');
    context.fillStyle = css(inkFor(random, face));
    write(context, text, x, y, { font: random.pick(fonts), height: height * 0.4, maxWidth: width, stretch: 1 });
  }
}
