import { ALPHABET } from '@/game/rules';
import { Random } from '../train-reader/render/random';

const ENDINGS = ['', 'S', 'ED', 'ING', 'ER'];

/**
 * Distinct words in no order, the same every time. They are random stems with English endings, which share less than
 * real words do, so their graph is the larger.
 */
export function inventWords(count: number): string[] {
  const random = new Random('words');
  const words = new Set<string>();
  while (words.size < count) {
    const stem = Array.from({ length: 4 + random.below(7) }, () => random.pick(ALPHABET)).join('');
    for (const ending of ENDINGS) if (words.size < count && random.chance(0.6)) words.add(stem + ending);
  }
  return [...words];
}
