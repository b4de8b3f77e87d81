import type { JSX } from 'preact';

export function Logo(): JSX.Element {
  return (
    <svg class="logo" viewBox="0 0 24 24" aria-hidden="true">
      <rect width="24" height="24" rx="6" fill="#f6c45c" />
      <path
        d="m4.5 9 2.7 10 3.3-7.5 3.3 7.5 2-7"
        fill="none"
        stroke="#33220a"
        stroke-width="2.2"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
      <path d="m18 2 1.2 3.3 3.3 1.2-3.3 1.2L18 11l-1.2-3.3-3.3-1.2 3.3-1.2z" fill="#2753c4" />
    </svg>
  );
}
