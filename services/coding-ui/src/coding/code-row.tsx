import { type Block, catalogueDate, formatCode, normalizeCode, type SpigesCase } from '@casebridge/spiges';
import type { KeyboardEvent, ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { useLabels } from '../fields/use-labels.ts';
import type { CaseReport } from '../findings/case-report.ts';
import type { Option } from '../forms/choice-input.tsx';
import { FieldInput } from '../forms/field-input.tsx';
import { commitTyping } from '../forms/typing.ts';
import { chordOf, KEYS } from '../keyboard/keys.ts';
import { useSession } from '../session/session-store.ts';
import { fieldId } from '../workbench/focus.ts';
import { openDialog, useView } from '../workbench/view-store.ts';
import { CodeField } from './code-field.tsx';
import type { CodedList } from './lists.ts';
import { DetailsSummary, ProcedureDetails } from './procedure-details.tsx';
import { removeRow, replaceCode } from './row-actions.ts';
import { actionsFor, RowButtons } from './row-buttons.tsx';

interface CodeRowProps {
  list: CodedList;
  index: number;
  block: Block;
  report: CaseReport;
}

/** What `diagnose_zusatz` may name. */
function otherDiagnoses(fall: SpigesCase, own: Block): Option[] {
  const codes = fall.blocks.Diagnose.flatMap((block) =>
    block === own ? [] : normalizeCode(block.attributes.diagnose_kode ?? '') || [],
  );
  return [...new Set(codes)].map((value) => ({ value, text: formatCode('icd', value) }));
}

export function CodeRow({ list, index, block, report }: CodeRowProps): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const readOnly = useSession((session) => session.readOnly);
  const isUnfolded = useView((view) => view.unfolded === index) && list.kind === 'chop';
  const { kind, codeAttribute } = list;
  const place = { block: list.block, index };
  const stored = block.attributes[codeAttribute] ?? '';
  const code = normalizeCode(stored);
  const facts = report.facts[kind]?.find(code);
  const date = catalogueDate(report.fall);
  const isPrincipal = kind === 'icd' && index === 0;
  const actions = actionsFor(list, index, { isLast: index === report.fall.blocks[list.block].length - 1, readOnly });
  const browse = (): void =>
    openDialog({
      name: 'catalogue',
      kind,
      date,
      code,
      onUse: readOnly ? undefined : (chosen) => replaceCode(list, index, [chosen]),
    });

  function onKeyDown(event: KeyboardEvent): void {
    const chord = chordOf(event);
    const run = chord === KEYS.catalogue ? browse : actions.find(({ name }) => KEYS[name] === chord)?.run;
    if (!run || event.defaultPrevented) return;
    event.preventDefault();
    commitTyping();
    run();
  }

  return (
    <tbody id={fieldId(place)} tabIndex={-1} data-principal={isPrincipal} onKeyDown={onKeyDown}>
      <tr>
        <th scope="row" className="rank">
          {isPrincipal ? <abbr title={t('coding.principal')}>{t('coding.principalShort')}</abbr> : index + 1}
        </th>
        <td>
          <CodeField
            field={{ ...place, attribute: codeAttribute }}
            label={`${labels.block(place)}: ${labels.field(codeAttribute)}`}
            kind={kind}
            date={date}
            stored={stored}
            isHeading={facts?.codable === false}
            mark={facts?.mark}
            onCodes={(codes) => replaceCode(list, index, codes)}
            onEmptied={() => removeRow(list, index)}
          />
        </td>
        <td className="code-title">
          {facts && (
            <button
              type="button"
              tabIndex={readOnly ? 0 : -1}
              title={`${t('catalogue.show')} (${KEYS.catalogue})`}
              onClick={browse}
            >
              <span lang={report.facts[kind]?.edition.language}>{facts.title}</span>
            </button>
          )}
          {facts === null && <span className="muted">{t('coding.untitled')}</span>}
          {!isUnfolded && <DetailsSummary block={block} />}
        </td>
        {list.columns.map((attribute) => (
          <td key={attribute}>
            <FieldInput
              place={place}
              block={block}
              attribute={attribute}
              inRow
              options={attribute === 'diagnose_zusatz' ? otherDiagnoses(report.fall, block) : undefined}
            />
          </td>
        ))}
        <td>
          <RowButtons
            rowName={labels.block(place)}
            actions={actions}
            isUnfolded={isUnfolded}
            tabIndex={readOnly ? 0 : -1}
          />
        </td>
      </tr>
      {isUnfolded && (
        <tr>
          <td />
          <td colSpan={list.columns.length + 3}>
            <ProcedureDetails place={place} block={block} />
          </td>
        </tr>
      )}
    </tbody>
  );
}
