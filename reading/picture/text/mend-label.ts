import leven from 'leven';
import { bestOf } from '@/utils/statistics';

const LABELS = ['letters left', 'letters remain', 'letters remaining', 'tiles left', 'tiles remain', 'tiles remaining'];
/** This share of a label's letters may be misread. */
const MOST_WRONG = 0.3;

/** Small letters are often misread, so words that are nearly a label of the tiles left become it. Digits never change. */
export function withLabelMended(text: string): string {
  const [, before, words, after] = /^(\d+ ?)?(\D{6,}?)(:? \d+)?$/.exec(text) ?? [];
  if (!words) return text;
  const errorsIn = (label: string): number => leven(words.replaceAll(' ', ''), label.replace(' ', ''));
  const label = bestOf(LABELS, (other) => -errorsIn(other)) as string;
  return errorsIn(label) <= MOST_WRONG * (label.length - 1) ? `${before ?? ''}${label}${after ?? ''}` : text;
}
