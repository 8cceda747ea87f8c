import type { ComponentProps, ReactElement } from 'react';
import { Icon, type IconName } from './icon.tsx';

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
