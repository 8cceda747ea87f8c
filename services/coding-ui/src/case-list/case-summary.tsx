import { normalizeCode } from '@casebridge/spiges';
import { formatSwissDay } from '@casebridge/spiges/fields';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { codeOf } from '../coding/lists.ts';
import { useDrafts } from '../drafts/draft-store.ts';
import { FindingCounts } from '../findings/finding-counts.tsx';
import { useReports } from '../findings/report-store.ts';

export function CaseSummary({ index }: { index: number }): ReactElement {
  const { t } = useTranslation();
  const original = useDrafts((drafts) => drafts.originals[index]);
  const report = useReports(({ reports }) => reports[index]);
  const stay = report?.fall.blocks.Administratives[0]?.attributes;
  const code = codeOf('Diagnose', report?.fall.blocks.Diagnose[0]);
  const days = [stay?.eintrittsdatum, stay?.austrittsdatum].map((date) => (date ? formatSwissDay(date) : '…'));
  return (
    <>
      <span className="case-id">{original?.fallId}</span>{' '}
      <span className="case-marks">
        {report && report.xml !== original?.xml && <span className="tag accent">{t('list.changedMark')}</span>}
        {report && <FindingCounts {...report} />}
      </span>
      <span className="case-diagnosis">
        <span className="code">{code}</span>{' '}
        {code ? report?.facts.icd?.find(normalizeCode(code))?.title : report && t('list.noDiagnosis')}
      </span>{' '}
      <span className="case-days">{stay && days.join('–')}</span>{' '}
      <span className="case-site" title={t('case.site', { burnr: original?.burnr })}>
        {original?.burnr}
      </span>
    </>
  );
}
