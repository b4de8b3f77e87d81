import type { JSX } from 'preact';
import type { Why } from '@/session/review/why';

export function WhyCard({ why: { headline, sentences } }: { why: Why }): JSX.Element {
  return (
    <p class="why-card">
      <strong>{headline}</strong> {sentences.join(' ')}
    </p>
  );
}
