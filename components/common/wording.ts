import { BLANK } from '@/game/rules';

export function nameOfTile(tile: string): string {
  return tile === BLANK ? 'blank' : tile;
}

export function withSign(points: number): string {
  const rounded = Math.round(points);
  return rounded < 0 ? `−${-rounded}` : `${rounded > 0 ? '+' : ''}${Math.abs(rounded)}`;
}
