import { Note } from '@casebridge/ui';
import { type ReactElement, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { Obstacle } from '../../model/session-store.ts';

interface Ending {
  isBusy: boolean;
  /** Says why the last try did not end the session. */
  note: ReactElement | undefined;
  start(): void;
}

export function useEnding(end: () => Promise<Obstacle | undefined>, earlier?: Obstacle): Ending {
  const { t } = useTranslation();
  const [{ isBusy, obstacle }, setState] = useState({ isBusy: false, obstacle: earlier });
  const text =
    obstacle?.kind === 'refused'
      ? t('ending.refused', { reason: obstacle.reason })
      : obstacle && t(`ending.${obstacle.kind}`);
  return {
    isBusy,
    note: text ? <Note tone="error">{text}</Note> : undefined,
    async start() {
      if (isBusy) return;
      setState({ isBusy: true, obstacle: undefined });
      setState({ obstacle: await end(), isBusy: false });
    },
  };
}
