import {
  type Block,
  type BlockRef,
  type CodeFacts,
  formatCode,
  type Language,
  normalizeCode,
} from '@casebridge/spiges';
import { type KeyboardEvent, type ReactElement, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { memoByContent } from '../../../base/controls/memo-by-content.ts';
import { commitTyping, fieldId } from '../../../base/focus.ts';
import { chordOf, KEYS } from '../../../base/keys.ts';
import { useLabels } from '../../../base/language/use-labels.ts';
import type { CodedList } from '../../../model/case-layout.ts';
import { useOpenReport } from '../../../model/report-store.ts';
import { useSession } from '../../../model/session-store.ts';
import { openDialog, useView } from '../../../model/view-store.ts';
import { FieldInput } from '../field-input.tsx';
import { CodeField } from './code-field.tsx';
import { DetailsSummary, ProcedureDetails } from './procedure-details.tsx';
import { removeRow, replaceCode } from './row-actions.ts';
import { actionsFor, RowButtons } from './row-buttons.tsx';
import { SHORT_LIST } from './use-live-rows.ts';

interface CodeRowProps {
  list: CodedList;
  index: number;
  block: Block;
  isLast: boolean;
  /** The day that picks the catalogue's edition. */
  date: string | null;
  /** Null if the catalogue lacks the code, undefined while that is not known. */
  facts: CodeFacts | null | undefined;
  titleLanguage: Language | undefined;
}

/**
 * `diagnose_zusatz` names one of the case's other diagnoses. In a long list each row would repeat them all, so there
 * they are offered once the coder turns to the field.
 */
function ReferenceInput({ place, named }: { place: BlockRef; named: string | undefined }): ReactElement {
  const [isInUse, setInUse] = useState(false);
  const others = useOpenReport((report) => {
    const diagnoses = report?.fall.blocks.Diagnose ?? [];
    const offersAll = isInUse || diagnoses.length <= SHORT_LIST;
    if (!offersAll && !named) return [];
    const codes = diagnoses
      .toSpliced(place.index, 1)
      .flatMap(({ attributes }) => normalizeCode(attributes.diagnose_kode ?? '') || []);
    return offersAll ? codes : codes.filter((code) => code === named);
  });
  const options = [...new Set(others)].map((value) => ({ value, text: formatCode('icd', value) }));
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only notices what reaches the field inside
    <div onPointerDown={() => setInUse(true)} onFocus={() => setInUse(true)} onBlur={() => setInUse(false)}>
      <FieldInput place={place} attribute="diagnose_zusatz" value={named} options={options} />
    </div>
  );
}

export const CodeRow = memoByContent(Row);

function Row({ list, index, block, isLast, date, facts, titleLanguage }: CodeRowProps): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const readOnly = useSession((session) => session.readOnly);
  const isUnfolded = useView((view) => view.unfolded === index) && list.kind === 'chop';
  const { kind, codeAttribute } = list;
  const place = { block: list.block, index };
  const stored = block.attributes[codeAttribute] ?? '';
  const code = normalizeCode(stored);
  const isPrincipal = kind === 'icd' && index === 0;
  const actions = actionsFor(list, index, { isLast, readOnly });
  const browse = (): void =>
    openDialog({
      name: 'catalogue',
      kind,
      date,
      code,
      onUse: readOnly ? undefined : (chosen) => replaceCode(list, index, { codes: [chosen] }),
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
            onEntry={(entry) => replaceCode(list, index, entry)}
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
              <span lang={titleLanguage}>{facts.title}</span>
            </button>
          )}
          {facts === null && <span className="muted">{t('coding.untitled')}</span>}
          {!isUnfolded && <DetailsSummary block={block} />}
        </td>
        {list.columns.map((attribute) => (
          <td key={attribute}>
            {attribute === 'diagnose_zusatz' ? (
              <ReferenceInput place={place} named={block.attributes[attribute]} />
            ) : (
              <FieldInput place={place} attribute={attribute} value={block.attributes[attribute]} inRow />
            )}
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
