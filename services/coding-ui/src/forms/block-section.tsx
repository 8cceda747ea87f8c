import { addBlock, type BlockName, type SpigesCase } from '@casebridge/spiges';
import { describedNames, undescribed } from '@casebridge/spiges/fields';
import type { ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import { Icon } from '../controls/icon.tsx';
import { useLabels } from '../fields/use-labels.ts';
import { useSession } from '../session/session-store.ts';
import { editOpenCase } from '../workbench/edit-open-case.ts';
import { changeAndFocus, fieldId } from '../workbench/focus.ts';
import { BlockForm } from './block-form.tsx';
import { FactList } from './fact-list.tsx';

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
