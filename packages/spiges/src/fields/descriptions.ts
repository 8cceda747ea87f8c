import type { BlockName } from '../case/model.ts';
import type { Attributes } from '../document/walk.ts';
import type { CodeList } from './code-lists.ts';
import type { Field, TypedKind } from './field.ts';

interface FieldGroup {
  title?: 'admission' | 'discharge' | 'person' | 'care' | 'billing' | 'birth' | 'mother' | 'occupation' | 'treatment';
  fields: Field[];
}

const choice = (name: string, list: CodeList): Field => ({ name, kind: 'choice', list });
const typed = (kind: TypedKind, ...names: string[]): Field[] => names.map((name) => ({ name, kind }));
const yesNo = (prefix: string, names: string): Field[] =>
  names.split(' ').map((name) => choice(prefix + name, 'yesNo'));

const STAY: FieldGroup[] = [
  {
    title: 'admission',
    fields: [
      ...typed('dateHour', 'eintrittsdatum'),
      choice('eintrittsart', 'admissionType'),
      choice('eintritt_aufenthalt', 'origin'),
      choice('einw_instanz', 'referrer'),
    ],
  },
  {
    title: 'discharge',
    fields: [
      ...typed('dateHour', 'austrittsdatum'),
      choice('austrittsentscheid', 'dischargeDecision'),
      choice('austritt_aufenthalt', 'destination'),
      choice('austritt_behandlung', 'furtherCare'),
      ...typed('integer', 'admin_urlaub'),
    ],
  },
  {
    title: 'person',
    fields: [
      choice('geschlecht', 'sex'),
      ...typed('integer', 'alter', 'alter_U1'),
      ...typed('text', 'nationalitaet', 'wohnland', 'wohnkanton', 'wohnort_medstat'),
    ],
  },
  {
    title: 'care',
    fields: [
      ...typed('integer', 'aufenthalt_ips', 'beatmung', 'schwere_score'),
      choice('art_score', 'score'),
      ...typed('integer', 'nems', 'aufenthalt_imc', 'aufwand_imc', 'chlz'),
    ],
  },
  {
    title: 'billing',
    fields: [
      choice('tarif', 'tariff'),
      choice('grundversicherung', 'mainPayer'),
      choice('liegeklasse', 'wardClass'),
      choice('versicherungsklasse', 'insuranceClass'),
      choice('abc_fall', 'statisticalCase'),
      ...typed('text', 'hauptleistungsstelle', 'burnr_gesv'),
    ],
  },
];

const NEWBORN: FieldGroup[] = [
  {
    title: 'birth',
    fields: [
      ...typed('time', 'geburtszeit'),
      choice('vitalstatus', 'vitalStatus'),
      choice('mehrling', 'multipleBirth'),
      ...typed('integer', 'geburtsrang', 'geburtsgewicht', 'aufnahmegewicht', 'laenge', 'kopfumfang'),
      ...typed('integer', 'gestationsalter1', 'gestationsalter2'),
      choice('missbildungen', 'yesNoUnknown'),
    ],
  },
  {
    title: 'mother',
    fields: [
      ...typed('text', 'fall_id_mutter'),
      ...typed('integer', 'vorh_schwanger', 'vorh_lebendgeburten', 'vorh_fehlgeburten', 'vorh_abbrueche'),
    ],
  },
];

const PSYCHIATRY: FieldGroup[] = [
  {
    title: 'admission',
    fields: [
      choice('psy_eintritt_aufenthalt', 'psychiatricOrigin'),
      choice('psy_einweisende_instanz', 'psychiatricReferrer'),
      choice('psy_fu', 'placement'),
      choice('psy_zivilstand', 'maritalStatus'),
      ...typed('integer', 'psy_schulbildung'),
    ],
  },
  {
    title: 'occupation',
    fields: yesNo(
      'psy_eintritt_',
      'teilzeit vollzeit arbeitslos hausarbeit ausbildung reha rente gesch_arbeit unbekannt',
    ),
  },
  {
    title: 'treatment',
    fields: [
      choice('psy_behandlungsbereich', 'psychiatricField'),
      choice('psy_behandlung', 'psychiatricTreatment'),
      ...yesNo('psy_pp_', 'neuroleptika depotneuroleptika antidepressiva tranquilizer hypnotika antiepileptika'),
      ...yesNo('psy_pp_', 'lithium substitution suchtaversion antiparkinson andere koerper_medi'),
    ],
  },
  {
    title: 'discharge',
    fields: [
      choice('psy_entsch_austritt', 'psychiatricDecision'),
      choice('psy_austritt_aufenthalt', 'psychiatricDestination'),
      choice('psy_austritt_behandlung', 'psychiatricFurtherCare'),
    ],
  },
];

const only = (...fields: (Field | Field[])[]): FieldGroup[] => [{ fields: fields.flat() }];

/** What the forms show of each element, in order. Ranks are left out: they keep themselves right. */
export const DESCRIPTIONS: Record<BlockName, FieldGroup[]> = {
  Administratives: STAY,
  Neugeborene: NEWBORN,
  Psychiatrie: PSYCHIATRY,
  KostentraegerFall: only(typed('text', 'ktr_typ', 'ktr_beschr'), choice('ktr_methodik', 'costMethod')),
  Diagnose: only(
    typed('text', 'diagnose_kode', 'diagnose_zusatz'),
    choice('diagnose_seitigkeit', 'side'),
    choice('diagnose_poa', 'presentOnAdmission'),
  ),
  Behandlung: only(
    typed('text', 'behandlung_chop', 'behandlung_bur'),
    choice('behandlung_seitigkeit', 'side'),
    typed('dateMinute', 'behandlung_beginn'),
    choice('behandlung_auswaerts', 'external'),
  ),
  Operierende: only(typed('integer', 'op_gln'), choice('op_rolle', 'surgeonRole'), choice('op_liste', 'yesNo')),
  Medikament: only(
    typed('text', 'medi_atc', 'medi_zusatz'),
    choice('medi_verabreichungsart', 'route'),
    typed('decimal', 'medi_dosis'),
    typed('text', 'medi_einheit'),
  ),
  Rechnung: only(
    choice('rech_kostentraeger', 'invoicePayer'),
    typed('text', 'rech_versicherer', 'rech_unfallnr', 'rech_tariftyp', 'rech_tarifcode'),
    typed('decimal', 'rech_menge', 'rech_einheit', 'rech_ext_faktor'),
    typed('money', 'rech_basispreis', 'rech_betrag'),
  ),
  Kantonsdaten: [],
  Patientenbewegung: only(
    choice('episode_art', 'episodeType'),
    typed('dateHour', 'episode_beginn', 'episode_ende'),
    typed('text', 'burnr_episode'),
    choice('wiedereintritt_aufenthalt', 'interimStay'),
    choice('grund_wiedereintritt', 'readmissionReason'),
  ),
};

const BY_NAME = new Map(
  Object.values(DESCRIPTIONS).flatMap((groups) =>
    groups.flatMap(({ fields }) => fields.map((field) => [field.name, field] as const)),
  ),
);

/** An attribute that we do not know is plain text, but for the cost unit's many accounts. */
export function fieldNamed(name: string): Field {
  return BY_NAME.get(name) ?? { name, kind: /^ktr_\d/.test(name) ? 'money' : 'text' };
}

export function describedNames(block: BlockName): string[] {
  return DESCRIPTIONS[block].flatMap(({ fields }) => fields.map((field) => field.name));
}

/** The attributes that a block has beyond its description, less its running number. */
export function undescribed(block: BlockName, attributes: Attributes): string[] {
  const known = [...describedNames(block), 'medi_id', 'rech_id', 'episode_id'];
  return Object.keys(attributes).filter((name) => !known.includes(name));
}
