import { Icon, type IconName, Note } from '@casebridge/ui';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { hasUnsaved, useDrafts } from '../model/draft-store.ts';
import { useSession } from '../model/session-store.ts';
import { DisplaySwitches } from './display-switches.tsx';

interface MessagePageProps {
  icon: IconName;
  title: string;
  text?: string;
  children?: ReactNode;
}

/** Every state in which there is no case to show. */
export function MessagePage({ icon, title, text, children }: MessagePageProps): ReactElement {
  const { t } = useTranslation();
  const hasEnded = useSession((session) => session.phase.name === 'ended');
  const keepsEdits = useDrafts(hasUnsaved) && !hasEnded;
  const heading = useRef<HTMLHeadingElement>(null);
  // What had the focus is gone; this also makes screen readers say what happened.
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <div className="message-page">
      <header className="header">
        <span className="brand">
          <Icon name="bridge" />
          Casebridge
        </span>
        <div className="header-tools">
          <DisplaySwitches />
        </div>
      </header>
      <main>
        <div className="message" data-icon={icon}>
          <Icon name={icon} />
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {text && <p>{text}</p>}
          {keepsEdits && <Note tone="neutral">{t('pages.editsKept')}</Note>}
          {children}
        </div>
      </main>
    </div>
  );
}
