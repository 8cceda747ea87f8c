import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { CodeTable } from '../coding/code-table.tsx';
import { LISTS } from '../coding/lists.ts';
import type { CaseReport } from '../findings/case-report.ts';
import { EditableBlocks, ShownBlocks } from '../forms/block-section.tsx';
import { SECTION_BLOCKS, type Section } from './sections.ts';

export function SectionContent({ section, report }: { section: Section; report: CaseReport }): ReactElement {
  const { t } = useTranslation();
  const { fall } = report;
  switch (section) {
    case 'coding':
      return (
        <>
          <CodeTable list={LISTS.icd} report={report} />
          <CodeTable list={LISTS.chop} report={report} />
        </>
      );
    case 'stay':
      return (
        <>
          <EditableBlocks name="Administratives" fall={fall} />
          <ShownBlocks name="Kantonsdaten" fall={fall} />
        </>
      );
    case 'newborn':
      return <EditableBlocks name="Neugeborene" fall={fall} />;
    case 'psychiatry':
      return <EditableBlocks name="Psychiatrie" fall={fall} />;
    case 'medication':
      return <EditableBlocks name="Medikament" fall={fall} repeats />;
    case 'movements':
      return <EditableBlocks name="Patientenbewegung" fall={fall} repeats />;
    case 'costs':
      return (
        <>
          <p className="muted">
            {t(SECTION_BLOCKS.costs.some((name) => fall.blocks[name].length > 0) ? 'form.costsNote' : 'form.empty')}
          </p>
          <ShownBlocks name="Rechnung" fall={fall} />
          <ShownBlocks name="KostentraegerFall" fall={fall} />
        </>
      );
  }
}
