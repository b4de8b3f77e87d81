import { scramble } from './random';

/** A short name for a value, from 64 bits of its JSON. It guards against chance, and not against forgery. */
export function hashOf(value: unknown): string {
  const text = JSON.stringify(value);
  const halves = [1, 2].map((seed) => {
    let hash = seed;
    for (let index = 0; index < text.length; index++) hash = scramble(hash + text.charCodeAt(index) * seed) + 1;
    return (hash >>> 0).toString(36).padStart(7, '0');
  });
  return halves.join('');
}
