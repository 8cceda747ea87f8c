import { Modal, Note } from '@casebridge/ui';
import { type ReactElement, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRefusedEntry } from '../../base/focus.ts';
import { changedCases, useDrafts } from '../../model/draft-store.ts';
import { applySession } from '../../model/end-session.ts';
import { goToFinding, openCase } from '../../model/navigate.ts';
import { openReport, useReports } from '../../model/report-store.ts';
import { closeDialog } from '../../model/view-store.ts';
import { AllChanges } from './change-list.tsx';
import { useEnding } from './use-ending.tsx';

export function ReviewDialog(): ReactElement {
  const { t } = useTranslation();
  const { reports } = useReports();
  const count = useDrafts((state) => changedCases(state).length);
  const errors = reports.reduce((sum, report) => sum + (report?.errors ?? 0), 0);
  const isChecked = reports.every((report) => report?.hasAllFacts);
  const ending = useEnding(applySession);
  // Known only after this render, in which the field that was just left shows its verdict.
  const [hasUnread, setHasUnread] = useState(false);
  useEffect(() => setHasUnread(hasRefusedEntry()), []);

  function showFirstError(): void {
    openCase(reports.findIndex((report) => report?.errors));
    goToFinding(openReport()?.findings.find(({ severity }) => severity === 'error'));
  }

  const showErrors = (
    <button type="button" className="button small" data-first onClick={showFirstError}>
      {t('review.showErrors')}
    </button>
  );
  const apply = (
    <button
      type="button"
      className="button primary"
      data-first={errors === 0}
      aria-disabled={ending.isBusy}
      onClick={ending.start}
    >
      {t(errors > 0 ? 'review.applyAnyway' : 'actions.apply')}
    </button>
  );
  return (
    <Modal
      title={t('review.title')}
      description={count > 0 ? t('review.summary', { count }) : t('review.unchanged')}
      size="wide"
      backLabel={t('actions.back')}
      onBack={closeDialog}
      actions={apply}
    >
      {ending.note}
      {errors > 0 && (
        <Note tone="warning" action={showErrors}>
          {t('review.errors', { count: errors })}
        </Note>
      )}
      {hasUnread && <Note tone="error">{t('review.unread')}</Note>}
      {!isChecked && <Note tone="neutral">{t('review.unchecked')}</Note>}
      <AllChanges />
    </Modal>
  );
}
