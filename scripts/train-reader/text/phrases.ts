import { ALPHABET } from '@/game/rules';
import type { Random } from '../render/random';

/** In a phrase, this is drawn as an icon. */
export const ICON = '@';

const SMALL_LETTERS = `${ALPHABET.toLowerCase()}aeeilnorstt`;
const WORDS = ['You', 'you', 'Me', 'Play', 'Solo', 'Computer', 'Opponent', 'Your', 'Turn', 'played', 'for', 'points'];

function randomNumber(random: Random): string {
  return String(random.below(random.pick([10, 100, 100, 1000, 1000])));
}

function randomWord(random: Random): string {
  if (random.chance(0.4)) return random.pick(WORDS);
  const word = Array.from({ length: 2 + random.below(6) }, () => random.pick(SMALL_LETTERS)).join('');
  return random.pick([word, word.toUpperCase(), word[0].toUpperCase() + word.slice(1)]);
}

function tilesLeftPhrase(random: Random): string {
  const [count, noun] = [random.below(random.pick([10, 100, 100, 100])), random.pick(['letters', 'letters', 'tiles'])];
  const label = `${noun} ${random.pick(['left', 'left', 'left', 'remain', 'remaining', 'in bag'])}`;
  const styled = random.pick([label, label, label, label.toUpperCase(), label.replace(/\b./g, (s) => s.toUpperCase())]);
  return random.chance(0.8) ? `${count} ${styled}` : random.pick([styled, `${styled}: ${count}`]);
}

/** Clocks, battery figures, avatars' initials and icons stand near the scores, and must not pass for numbers. */
function decoy(random: Random): string {
  const twoDigits = String(random.below(60)).padStart(2, '0');
  const [number, mark] = [randomNumber(random), random.pick('+-$/(.,!?<>*')];
  // A lone O cannot be told from a zero in an unknown font, so it is left out.
  const initial = random.pick(ALPHABET.replace('O', ''));
  return random.pick([
    `${random.below(24)}:${twoDigits}`,
    `${number}%`,
    `${random.below(10)}${random.pick(',./')}${number}`,
    mark + number,
    number + random.pick([mark, 'k', 'G', 'x']),
    `${ICON} ${number}`,
    initial,
    initial,
    ICON,
    ICON.repeat(1 + random.below(3)),
  ]);
}

export function randomPhrase(random: Random): string {
  const words = (): string => Array.from({ length: 1 + random.below(2) }, () => randomWord(random)).join(' ');
  const kind = random.between(0, 1);
  if (kind < 0.5) return randomNumber(random);
  if (kind < 0.62) return tilesLeftPhrase(random);
  if (kind < 0.82) return decoy(random);
  return random.pick([words(), `${words()} ${randomNumber(random)}`, `${randomNumber(random)} ${randomWord(random)}`]);
}
