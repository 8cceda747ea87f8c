import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../controls/icon.tsx';

export function FindingCounts({ errors, warnings }: { errors: number; warnings: number }): ReactElement[] {
  const { t } = useTranslation();
  const counts = { error: errors, warning: warnings };
  return (['error', 'warning'] as const)
    .filter((severity) => counts[severity] > 0)
    .map((severity) => (
      <span
        key={severity}
        className={`count ${severity}`}
        role="img"
        aria-label={t(`findings.${severity}`, { count: counts[severity] })}
      >
        <Icon name={severity} />
        {counts[severity]}
      </span>
    ));
}
