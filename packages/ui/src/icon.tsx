import type { ComponentProps, ReactElement } from 'react';

const RING = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5Z';

const PATHS = {
  add: 'M8 3v10M3 8h10',
  bell: 'M2.5 11.5h11L12 9.5v-3a4 4 0 0 0-8 0v3zM6.5 13.75h3',
  book: 'M8 4c-1.3-1-3.3-1.2-6-1v9.5c2.7-.2 4.7 0 6 1 1.3-1 3.3-1.2 6-1V3c-2.7-.2-4.7 0-6 1v9.5',
  bridge: 'M1 11.5h14m-13 0C4 2 12 2 14 11.5M6 5v6.5M10 5v6.5',
  check: 'm3 8.5 3.25 3.25L13 4.5',
  clock: `${RING}M8 4.5V8l2.25 1.5`,
  close: 'm4 4 8 8m0-8-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3v-.5h-8v8H3',
  done: `${RING}m-2.75 6.5 2 2 3.5-4.25`,
  down: 'm4 6 4 4 4-4',
  download: 'M8 2.5v8M4.75 7.5 8 10.75l3.25-3.25M2.5 13.5h11',
  error: `${RING}M8 4.75v3.75m0 2.5v.1`,
  hospital: 'M3 13.5v-11h10v11M1.5 13.5h13M8 4.75v3.5M6.25 6.5h3.5M6.5 13.5V11h3v2.5',
  keyboard: 'M1.5 4h13v8.5h-13zM4.5 7h.1M8 7h.1m3.3 0h.1M5 10h6',
  left: 'm10 4-4 4 4 4',
  link: 'm6.5 9.5 3-3M7 4l1-1a3.5 3.5 0 0 1 5 5l-1 1m-3 3-1 1a3.5 3.5 0 0 1-5-5l1-1',
  list: 'M2.5 4h11m-11 4h11m-11 4h11',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  offline: 'M2 2l12 12M4.5 6A3.25 3.25 0 0 0 5 12.5h5M7 3.75A4 4 0 0 1 12 7a2.75 2.75 0 0 1 2 4',
  pause: 'M5.5 3.5v9m5-9v9',
  people: 'M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5ZM3 13.5c.3-2.5 2.2-3.75 5-3.75s4.7 1.25 5 3.75',
  play: 'M4.5 3v10l8-5z',
  principal: 'M3.5 2.5h9M8 13.5v-8M4.5 9 8 5.5 11.5 9',
  redo: 'm10.5 3 3 3-3 3m3-3h-7a3.5 3.5 0 0 0 0 7H9',
  refused: `${RING}M3.6 3.6l8.8 8.8`,
  right: 'm6 4 4 4-4 4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9Zm3.25 7.75 3.25 3.25',
  signOut: 'M6.5 2.5h-4v11h4M10.5 5l3 3-3 3m3-3H6',
  theme: 'M13.5 9.5A6 6 0 0 1 6.5 2.5a5.75 5.75 0 1 0 7 7Z',
  undo: 'm5.5 3-3 3 3 3m-3-3h7a3.5 3.5 0 0 1 0 7H7',
  up: 'm4 10 4-4 4 4',
  upload: 'M8 10.75v-8M4.75 5.75 8 2.5l3.25 3.25M2.5 13.5h11',
  warning: 'M8 2 1.5 13.5h13zM8 6.5v3m0 2v.1',
};

export type IconName = keyof typeof PATHS;

/** Without a label it is decoration. */
export function Icon({ name, label }: { name: IconName; label?: string }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 16 16" role="img" aria-label={label} aria-hidden={!label}>
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: IconName;
  label: string;
  /** Follows the label in the tooltip; mostly a shortcut. */
  hint?: string | undefined;
}

export function IconButton({ icon, label, hint, ...button }: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={hint ? `${label} (${hint})` : label}
      {...button}
    >
      <Icon name={icon} />
    </button>
  );
}
