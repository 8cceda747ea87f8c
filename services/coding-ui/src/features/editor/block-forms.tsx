import {
  type Attributes,
  addBlock,
  type Block,
  type BlockName,
  type BlockRef,
  removeBlock,
  type SpigesCase,
} from '@casebridge/spiges';
import { DESCRIPTIONS, describedNames, undescribed } from '@casebridge/spiges/fields';
import { Icon, IconButton } from '@casebridge/ui';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { changeAndFocus, fieldId, SECTION_ID } from '../../base/focus.ts';
import { useLabels } from '../../base/language/use-labels.ts';
import { useSession } from '../../model/session-store.ts';
import { editOpenCase } from '../../model/view-store.ts';
import { LabelledField } from './field-input.tsx';

/** Attributes that are shown and not edited. */
function FactList({ attributes, names }: { attributes: Attributes; names: string[] }): ReactElement {
  const labels = useLabels();
  return (
    <dl className="field-grid facts">
      {names.map((name) => (
        <div key={name}>
          <dt>{labels.field(name)}</dt>
          <dd>{labels.value(name, attributes[name] ?? '')}</dd>
        </div>
      ))}
    </dl>
  );
}

/** The one form for every block, driven by the field descriptions. */
function BlockForm({ place, block }: { place: BlockRef; block: Block }): ReactElement {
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

interface SectionProps {
  name: Exclude<BlockName, 'Operierende'>;
  fall: SpigesCase;
}

export function EditableBlocks({ name, fall, repeats }: SectionProps & { repeats?: boolean }): ReactElement {
  const { t } = useTranslation();
  const readOnly = useSession((session) => session.readOnly);
  const blocks = fall.blocks[name];

  function add(): void {
    const firstField = fieldId({ block: name, index: blocks.length, attribute: describedNames(name)[0] });
    changeAndFocus(() => editOpenCase((xml) => addBlock(xml, name, {})), firstField);
  }

  return (
    <>
      {blocks.length === 0 && <p className="muted">{t('form.empty')}</p>}
      {[...blocks.entries()].map(([index, block]) => (
        <BlockForm key={index} place={{ block: name, index }} block={block} />
      ))}
      {!readOnly && (repeats || blocks.length === 0) && (
        <button type="button" className="button" id={fieldId({ block: name })} onClick={add}>
          <Icon name="add" />
          {t('form.add', { name: t(`blocks.${name}`) })}
        </button>
      )}
    </>
  );
}

export function ShownBlocks({ name, fall }: SectionProps): ReactElement[] {
  const labels = useLabels();
  return [...fall.blocks[name].entries()].map(([index, { attributes }]) => (
    <section key={index} className="card" id={fieldId({ block: name, index })} tabIndex={-1}>
      <div className="card-head">
        <h3>{labels.block({ block: name, index })}</h3>
      </div>
      <div className="field-group">
        <FactList
          attributes={attributes}
          names={[...describedNames(name).filter((known) => attributes[known]), ...undescribed(name, attributes)]}
        />
      </div>
    </section>
  ));
}
