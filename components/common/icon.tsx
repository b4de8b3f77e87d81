import type { JSX } from 'preact';

const PATHS = {
  across: 'M3 8h10M9.5 4.5 13 8l-3.5 3.5',
  down: 'M8 3v10M4.5 9.5 8 13l3.5-3.5',
  collapse: 'm4 4 4 4-4 4M9 4l4 4-4 4',
  collapseLeft: 'M12 4 8 8l4 4M7 4 3 8l4 4',
  details: 'm4 6 4 4 4-4',
  previous: 'm10 3-5 5 5 5',
  next: 'm6 3 5 5-5 5',
  close: 'm4 4 8 8M12 4l-8 8',
  options: 'M2 4.5h7M12 4.5h2M2 11.5h2M7 11.5h7M9 2.5h3v4H9zM4 9.5h3v4H4z',
  help: 'M5.5 5.8a2.5 2.5 0 1 1 3.7 2.2C8.4 8.5 8 9 8 10M8 13v.1',
  menu: 'M2.5 4h11M2.5 8h11M2.5 12h11',
  below: 'm3 6 5 5 5-5',
  up: 'm3 10 5-5 5 5',
  paste: 'M5.5 3h-2v11h9V3h-2M5.5 2h5v2.5h-5z',
  picture: 'M8.5 3H2v10.5h11.5V8M2 11l3.5-3.5 3 3L10 9l3.5 3.5M12.5 1.5v4M10.5 3.5h4',
  pin: 'M5.5 2.5h5M6.5 2.5V7L4 10h8L9.5 7V2.5M8 10v4',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton({
  name,
  label,
  expanded,
  onClick,
}: {
  name: IconName;
  label: string;
  expanded?: boolean;
  onClick(): void;
}): JSX.Element {
  return (
    <button
      type="button"
      class="icon-button"
      aria-label={label}
      title={label}
      aria-expanded={expanded}
      onClick={onClick}
    >
      <Icon name={name} />
    </button>
  );
}
