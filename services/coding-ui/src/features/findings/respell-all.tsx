import { respellCodes } from '@casebridge/spiges';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { changeAndFocus, SECTION_ID } from '../../base/focus.ts';
import { editEveryCase } from '../../model/draft-store.ts';
import { useReports } from '../../model/report-store.ts';
import { useSession } from '../../model/session-store.ts';

/** A HIS that writes one code with dots writes them all so. */
export function RespellAll(): ReactElement | null {
  const { t } = useTranslation();
  const readOnly = useSession((session) => session.readOnly);
  const count = useReports(({ reports }) => reports.reduce((sum, report) => sum + (report?.misspelt ?? 0), 0));
  if (readOnly || count === 0) return null;
  return (
    <p className="respell-all">
      <button
        type="button"
        className="button small"
        onClick={() => changeAndFocus(() => editEveryCase(respellCodes), SECTION_ID)}
      >
        {t('findings.respellAll', { count })}
      </button>
    </p>
  );
}
