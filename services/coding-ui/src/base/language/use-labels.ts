import type { BlockName, BlockRef } from '@casebridge/spiges';
import { type CodeList, fieldNamed, formatStored, valuesOf } from '@casebridge/spiges/fields';
import { useTranslation } from 'react-i18next';

interface Labels {
  field(attribute: string): string;
  choice(list: CodeList, value: string): string | undefined;
  /** A stored value in words. */
  value(attribute: string, stored: string): string;
  /** Such as "Diagnosis 2". */
  block(ref: BlockRef): string;
}

const UNNUMBERED: BlockName[] = ['Administratives', 'Neugeborene', 'Psychiatrie', 'Kantonsdaten'];

export function useLabels(): Labels {
  const { t, i18n } = useTranslation();
  // Names come from the document, so they are looked up as data and never run through the translator as keys.
  const fields: Record<string, string> = i18n.getResourceBundle(i18n.language, 'fields');
  const values: Record<CodeList, Record<string, string>> = i18n.getResourceBundle(i18n.language, 'values');
  const choice: Labels['choice'] = (list, value) => (valuesOf(list).includes(value) ? values[list][value] : undefined);
  return {
    choice,
    field(attribute) {
      if (Object.hasOwn(fields, attribute)) return fields[attribute] ?? attribute;
      const account = /^ktr_(\d\w*)$/.exec(attribute)?.[1];
      return account ? t('form.account', { number: account.replaceAll('_', ' ') }) : attribute;
    },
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
