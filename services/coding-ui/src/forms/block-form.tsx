import { type Block, type BlockRef, removeBlock } from '@casebridge/spiges';
import { DESCRIPTIONS, undescribed } from '@casebridge/spiges/fields';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '../controls/icon-button.tsx';
import { useLabels } from '../fields/use-labels.ts';
import { useSession } from '../session/session-store.ts';
import { editOpenCase } from '../workbench/edit-open-case.ts';
import { changeAndFocus, fieldId, SECTION_ID } from '../workbench/focus.ts';
import { FactList } from './fact-list.tsx';
import { LabelledField } from './field-input.tsx';

/** The one form for every block, driven by the field descriptions. */
export function BlockForm({ place, block }: { place: BlockRef; block: Block }): ReactElement {
  const { t } = useTranslation();
  const name = useLabels().block(place);
  const canRemove = !useSession((session) => session.readOnly) && place.block !== 'Administratives';
  const others = undescribed(place.block, block.attributes);
  const remove = (): void => editOpenCase((xml) => removeBlock(xml, place));
  return (
    <section className="card" id={fieldId(place)} tabIndex={-1} aria-label={name}>
      <div className="card-head">
        <h3>{name}</h3>
        {canRemove && (
          <IconButton
            icon="close"
            label={t('form.remove', { name })}
            onClick={() => changeAndFocus(remove, fieldId({ block: place.block }), SECTION_ID)}
          />
        )}
      </div>
      {DESCRIPTIONS[place.block].map(({ title, fields }) => (
        <fieldset key={title ?? ''} className="field-group">
          {title && <legend className="eyebrow">{t(`groups.${title}`)}</legend>}
          <div className="field-grid">
            {fields.map((field) => (
              <LabelledField key={field.name} place={place} block={block} attribute={field.name} />
            ))}
          </div>
        </fieldset>
      ))}
      {others.length > 0 && (
        <div className="field-group">
          <h4 className="eyebrow">{t('groups.other')}</h4>
          <FactList attributes={block.attributes} names={others} />
        </div>
      )}
    </section>
  );
}
