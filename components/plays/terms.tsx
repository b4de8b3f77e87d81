import type { JSX } from 'preact';

/** The full list's own words, each with what it means. */
export const TERMS = {
  'Best play': 'Counts the points, the tiles that you keep, and the squares that you leave your opponent.',
  'Top score': 'The most points this turn.',
  Score: 'The points that the play scores now.',
  Keeps: 'The tiles that are left on your rack. A ? is a blank.',
  'Best sure play': 'The best play whose words the game is known to take.',
  'Rare word': 'It makes a word that most people do not know.',
  'About equal': 'Marked ≈. The play is too near the first one to tell which is better.',
  'Thinking…': 'Your opponent’s replies are being tried, which may change the order. This is called look-ahead.',
  'A figure in italics': 'It is an estimate, since look-ahead did not try that play.',
} as const;

export function TermList({ terms }: { terms: Readonly<Record<string, string>> }): JSX.Element {
  return (
    <dl class="terms">
      {Object.entries(terms).map(([term, meaning]) => (
        <div key={term}>
          <dt>{term}:</dt> <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
