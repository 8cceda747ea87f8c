import { addSurgeon, type Block, type BlockRef, removeBlock } from '@casebridge/spiges';
import { describedNames } from '@casebridge/spiges/fields';
import { Icon, IconButton } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { changeAndFocus, fieldId } from '../../../base/focus.ts';
import { useLabels } from '../../../base/language/use-labels.ts';
import { FOLDED_ATTRIBUTES } from '../../../model/case-layout.ts';
import { useSession } from '../../../model/session-store.ts';
import { editOpenCase } from '../../../model/view-store.ts';
import { LabelledField } from '../field-input.tsx';

interface ProcedureProps {
  place: BlockRef;
  block: Block;
}

export function ProcedureDetails({ place, block }: ProcedureProps): ReactElement {
  const { t } = useTranslation();
  const labels = useLabels();
  const readOnly = useSession((session) => session.readOnly);
  const addId = `${fieldId(place)}-add-surgeon`;

  function add(): void {
    const firstField = fieldId({ ...place, surgeon: block.surgeons.length, attribute: 'op_gln' });
    changeAndFocus(() => editOpenCase((xml) => addSurgeon(xml, place.index, {})), firstField);
  }

  return (
    <div className="details">
      <div className="details-line">
        {FOLDED_ATTRIBUTES.map((attribute) => (
          <LabelledField key={attribute} place={place} block={block} attribute={attribute} />
        ))}
      </div>
      {[...block.surgeons.entries()].map(([surgeon, person]) => (
        <div key={surgeon} className="details-line">
          {describedNames('Operierende').map((attribute) => (
            <LabelledField key={attribute} place={{ ...place, surgeon }} block={person} attribute={attribute} />
          ))}
          {!readOnly && (
            <IconButton
              icon="close"
              label={t('form.remove', { name: labels.block({ ...place, surgeon }) })}
              onClick={() =>
                changeAndFocus(() => editOpenCase((xml) => removeBlock(xml, { ...place, surgeon })), addId)
              }
            />
          )}
        </div>
      ))}
      {!readOnly && (
        <button type="button" className="button small" id={addId} onClick={add}>
          <Icon name="add" />
          {t('form.add', { name: t('blocks.Operierende') })}
        </button>
      )}
    </div>
  );
}

/** What the folded details hold, in one line. */
export function DetailsSummary({ block }: { block: Block }): ReactElement | null {
  const { t } = useTranslation();
  const labels = useLabels();
  const inWords = ({ attributes }: Block, names: string[]): string[] =>
    names.flatMap((name) => (attributes[name] ? labels.value(name, attributes[name]) : []));
  const surgeons = block.surgeons.map(
    (person) => inWords(person, ['op_rolle', 'op_gln']).join(' ').replaceAll(' ', '\u00a0') || t('blocks.Operierende'),
  );
  const parts = [...surgeons, ...inWords(block, FOLDED_ATTRIBUTES)];
  return parts.length > 0 ? <span className="details-summary">{parts.join(' · ')}</span> : null;
}
