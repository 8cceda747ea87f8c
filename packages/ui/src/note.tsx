import type { ReactElement, ReactNode } from 'react';
import { Icon, type IconName } from './icon.tsx';

interface NoteProps {
  tone: 'error' | 'warning' | 'done' | 'neutral';
  icon?: IconName;
  action?: ReactNode;
  children: ReactNode;
}

export function Note({ tone, icon, action, children }: NoteProps): ReactElement {
  return (
    <div className={`note ${tone}`} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon name={icon ?? (tone === 'neutral' ? 'clock' : tone)} />
      <p>{children}</p>
      {action}
    </div>
  );
}
