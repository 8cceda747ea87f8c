import {
  type BlockName,
  type BlockRef,
  choiceLabel,
  type Finding,
  fieldLabel,
  type Wording,
  word,
} from '@casebridge/spiges';
import { type CodeList, fieldNamed, formatStored } from '@casebridge/spiges/fields';
import { useTranslation } from 'react-i18next';

interface Labels {
  field(attribute: string): string;
  choice(list: CodeList, value: string): string | undefined;
  /** A stored value in words. */
  value(attribute: string, stored: string): string;
  message(says: Finding['says'], attribute?: string): string;
  /** Such as "Diagnosis 2". */
  block(ref: BlockRef): string;
}

const UNNUMBERED: BlockName[] = ['Administratives', 'Neugeborene', 'Psychiatrie', 'Kantonsdaten'];

export function useLabels(): Labels {
  const { t, i18n } = useTranslation();
  // Names come from the document, so they are looked up as data and never run through the translator as keys.
  const wording: Wording = i18n.getResourceBundle(i18n.language, 'wording');
  const choice: Labels['choice'] = (list, value) => choiceLabel(wording, list, value);
  return {
    choice,
    field: (attribute) => fieldLabel(wording, attribute),
    message: (says, attribute) => word(wording, says, attribute),
    value(attribute, stored) {
      const field = fieldNamed(attribute);
      return field.kind === 'choice' ? (choice(field.list, stored) ?? stored) : formatStored(field.kind, stored);
    },
    block({ block, index, surgeon }) {
      const name = t(`blocks.${block}`) + (UNNUMBERED.includes(block) ? '' : ` ${index + 1}`);
      return surgeon === undefined ? name : `${name}, ${t('blocks.Operierende')} ${surgeon + 1}`;
    },
  };
}
