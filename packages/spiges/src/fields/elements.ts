import { BLOCK_NAMES, type BlockName } from '../case/model.ts';
import type { Attributes } from '../document/walk.ts';
import { ALL_ACCOUNTS } from './accounts.ts';
import { DESCRIPTIONS } from './descriptions.ts';
import { type Field, id, integer, typed } from './field.ts';

export interface ElementDescription {
  fields: ReadonlyMap<string, Field>;
  required: readonly string[];
  /** In their order, each with how many there may be. A canton's data may hold anything. */
  children: readonly (readonly [name: string, most: number])[] | 'any';
}

const required = true;

const RUNNING_NUMBERS: Partial<Record<BlockName, Field>> = {
  Diagnose: integer('diagnose_id', 0, 9999, { required }),
  Behandlung: integer('behandlung_id', 0, 9999, { required }),
  Medikament: integer('medi_id', 1, 1e16, { required }),
  Rechnung: integer('rech_id', 1, 1e16, { required }),
  Patientenbewegung: integer('episode_id', 0, 9999, { required }),
};

const AMOUNTS = [
  ...ALL_ACCOUNTS.map((name) => typed('money', name, { decimals: 2, range: [-Infinity, 9_999_999_999] })),
  typed('decimal', 'ktr_le_ambulant', { decimals: 14, range: [-Infinity, 999_999_999_999_999] }),
];

function fieldsOf(block: BlockName): Field[] {
  const shown = DESCRIPTIONS[block].flatMap(({ fields }) => fields);
  return shown.concat(RUNNING_NUMBERS[block] ?? [], block === 'KostentraegerFall' ? AMOUNTS : []);
}

function element(fields: Field[], children: Record<string, number> | 'any' = {}): ElementDescription {
  return {
    fields: new Map(fields.map((field) => [field.name, field])),
    required: fields.filter((field) => field.required).map(({ name }) => name),
    children: children === 'any' ? children : Object.entries(children),
  };
}

const costUnit = element(fieldsOf('KostentraegerFall'));
const cantonalData = element(fieldsOf('Kantonsdaten'), 'any');

/** Every element of the format. */
export const ELEMENTS: ReadonlyMap<string, ElementDescription> = new Map(
  Object.entries({
    ...Object.fromEntries(BLOCK_NAMES.map((block) => [block, element(fieldsOf(block))])),
    Unternehmen: element([id('ent_id'), typed('text', 'version', { values: ['1.3', '1.4', '1.5'], required })], {
      Standort: 50,
      KostentraegerUnternehmen: 200,
      KantonsdatenUnternehmen: 10_000,
    }),
    Standort: element([id('burnr')], { Fall: 200_000, KostentraegerStandort: 200, KantonsdatenStandort: 10_000 }),
    Fall: element([id('fall_id')], {
      Administratives: 1,
      Neugeborene: 1,
      Psychiatrie: 1,
      KostentraegerFall: 1,
      Diagnose: 2000,
      Behandlung: 2000,
      Medikament: 200,
      Rechnung: 10_000,
      Patientenbewegung: 10_000,
      Kantonsdaten: 1000,
    }),
    Behandlung: element(fieldsOf('Behandlung'), { Operierende: 10 }),
    KostentraegerStandort: costUnit,
    KostentraegerUnternehmen: costUnit,
    Kantonsdaten: cantonalData,
    KantonsdatenStandort: cantonalData,
    KantonsdatenUnternehmen: cantonalData,
  }),
);

const BY_NAME = new Map(
  BLOCK_NAMES.flatMap((block) => fieldsOf(block).map((field) => [field.name, { field, block }] as const)),
);

/** An attribute that we do not know is plain text. */
export function fieldNamed(name: string): Field {
  return BY_NAME.get(name)?.field ?? { name, kind: 'text' };
}

/** No two blocks share an attribute's name. */
export function blockOf(attribute: string): BlockName {
  const found = BY_NAME.get(attribute);
  if (!found) throw new Error(`No block has the attribute ${attribute}`);
  return found.block;
}

export function describedNames(block: BlockName): string[] {
  return DESCRIPTIONS[block].flatMap(({ fields }) => fields.map((field) => field.name));
}

/** The attributes that a block has beyond those of its form, less its running number. */
export function undescribed(block: BlockName, attributes: Attributes): string[] {
  const known = [...describedNames(block), RUNNING_NUMBERS[block]?.name];
  return Object.keys(attributes).filter((name) => !known.includes(name));
}
