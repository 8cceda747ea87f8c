import { readCase } from '@casebridge/spiges';
import { GROUPS, omissionsBy, omissionsIn } from '@casebridge/spiges/checks';
import { Icon, IconButton } from '@casebridge/ui';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { FindingCounts } from '../../base/controls/labels.tsx';
import { memoByContent } from '../../base/controls/memo-by-content.ts';
import { KEYS } from '../../base/keys.ts';
import { useLabels } from '../../base/language/use-labels.ts';
import { codeOf } from '../../model/case-layout.ts';
import { findingKey } from '../../model/field-marks.ts';
import { goToFinding } from '../../model/navigate.ts';
import { type CaseReport, useOpenReport } from '../../model/report-store.ts';
import { useSession } from '../../model/session-store.ts';
import { editOpenCase, useView } from '../../model/view-store.ts';
import { cureFor } from './cure.ts';
import { RespellAll } from './respell-all.tsx';

const FindingItem = memoByContent(Item);

type Listed = CaseReport['listed'][number];

function Item({ finding }: { finding: Listed }): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const { rule, severity, field } = finding;
  const { block, index } = field;
  const readOnly = useSession((session) => session.readOnly);
  const code = useOpenReport((report) => index !== undefined && codeOf(block, report?.fall.blocks[block][index]));
  const cure = useOpenReport((report) => !readOnly && report && cureFor(finding, report.fall)?.name);
  const isVisited = useView((view) => view.visited?.key === findingKey(finding));
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isVisited) item.current?.scrollIntoView({ block: 'nearest' });
  }, [isVisited]);

  function applyCure(): void {
    goToFinding(finding);
    editOpenCase((xml) => cureFor(finding, readCase(xml))?.apply(xml) ?? xml);
  }

  return (
    <li ref={item} className={`finding ${severity}`} data-visited={isVisited}>
      <button type="button" onClick={() => goToFinding(finding)}>
        <Icon name={severity} label={t(`findings.severity.${severity}`)} />
        <span className="finding-place">
          {index === undefined ? (field.element ?? t(`blocks.${block}`)) : labels.block({ ...field, index })}
          {code && ' · '}
          <span className="code">{code}</span>
          {finding.repeats && ` ${t('findings.repeats', { number: finding.repeats })}`}
        </span>
        <span className="finding-rule">
          {typeof rule === 'number' ? t('findings.rule', { rule }) : t('findings.ownRule')}
        </span>
        <span className="finding-text" id={findingKey(finding)}>
          {labels.message(finding.says, field.attribute)}
        </span>
      </button>
      {cure && (
        <button type="button" className="button small" onClick={applyCure}>
          {t(`findings.cures.${cure}`)}
        </button>
      )}
    </li>
  );
}

function FindingGroup({ group, findings }: { group: Listed['group']; findings: Listed[] }): ReactElement | null {
  const { t } = useTranslation();
  if (findings.length === 0) return null;
  return (
    <section>
      <h3 className="eyebrow">
        {t(`findings.groups.${group}`)} · {findings.length}
      </h3>
      <ul>
        {findings.map((finding) => (
          <FindingItem key={findingKey(finding)} finding={finding} />
        ))}
      </ul>
    </section>
  );
}

export function FindingsPanel({ report }: { report: CaseReport }): ReactElement {
  const { t } = useTranslation();
  const [isFolded, setFolded] = useState(false);
  const { listed: findings, hasAllFacts } = report;
  const labels = useLabels();
  const mutedRules = useSession((session) => session.mutedRules);
  // A coder cannot add costs, so that their absence is not checked is said only where they are shown.
  const fullSubmission = useView((view) => view.section !== 'costs');
  const omissions = [
    ...(hasAllFacts ? omissionsIn(report.fall, report.facts) : []),
    ...omissionsBy({ mutedRules, fullSubmission }),
  ];
  return (
    <aside className="findings" aria-labelledby="findings-title" data-folded={isFolded} aria-busy={!hasAllFacts}>
      <div className="findings-head">
        <h2 id="findings-title">{t('findings.title')}</h2>
        <span className="findings-state" role="status">
          <FindingCounts {...report} />
          {findings.length === 0 && hasAllFacts && (
            <span className="count done">
              <Icon name="done" />
              {t('findings.none')}
            </span>
          )}
          {omissions.length > 0 && <span className="tag">{t('findings.partly')}</span>}
        </span>
        {findings.length + omissions.length > 0 && (
          <>
            <kbd title={t('shortcuts.nextFinding')}>{KEYS.nextFinding}</kbd>
            <IconButton
              icon={isFolded ? 'up' : 'down'}
              label={t('findings.title')}
              aria-expanded={!isFolded}
              onClick={() => setFolded(!isFolded)}
            />
          </>
        )}
      </div>
      {!hasAllFacts && <p className="findings-pending">{t('findings.pending')}</p>}
      <div className="findings-list">
        <RespellAll />
        {GROUPS.map((group) => (
          <FindingGroup key={group} group={group} findings={findings.filter((finding) => finding.group === group)} />
        ))}
        {omissions.length > 0 && (
          <section className="findings-omitted">
            <h3 className="eyebrow">{t('findings.omitted')}</h3>
            {omissions.map(({ reason, says }) => (
              <p key={reason}>{labels.message(says)}</p>
            ))}
          </section>
        )}
      </div>
    </aside>
  );
}
