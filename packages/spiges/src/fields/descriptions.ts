import type { BlockName } from '../case/model.ts';
import { CANTONS, SERVICE_UNITS } from './code-lists.ts';
import { choice, type Field, id, integer, text, typed } from './field.ts';

// What the forms show of each block, in order, and what the format allows there. The limits are those of version 1.4.

interface FieldGroup {
  title?: 'admission' | 'discharge' | 'person' | 'care' | 'billing' | 'birth' | 'mother' | 'occupation' | 'treatment';
  fields: Field[];
}

const GLN = 9_999_999_999_999;
const required = true;

const yesNo = (prefix: string, names: string): Field[] =>
  names.split(' ').map((name) => choice(prefix + name, 'yesNo'));

const STAY: FieldGroup[] = [
  {
    title: 'admission',
    fields: [
      typed('dateHour', 'eintrittsdatum'),
      choice('eintrittsart', 'admissionType', { range: [1, 9] }),
      choice('eintritt_aufenthalt', 'origin', { range: [1, 99] }),
      choice('einw_instanz', 'referrer'),
    ],
  },
  {
    title: 'discharge',
    fields: [
      typed('dateHour', 'austrittsdatum'),
      choice('austrittsentscheid', 'dischargeDecision'),
      choice('austritt_aufenthalt', 'destination', { range: [0, 99] }),
      choice('austritt_behandlung', 'furtherCare'),
      integer('admin_urlaub', 0, 9999),
    ],
  },
  {
    title: 'person',
    fields: [
      choice('geschlecht', 'sex'),
      integer('alter', 0, 135),
      integer('alter_U1', 1, 365),
      text('nationalitaet', 2, 3),
      text('wohnland', 2, 3),
      typed('text', 'wohnkanton', { values: CANTONS }),
      typed('text', 'wohnort_medstat', { form: 'region' }),
    ],
  },
  {
    title: 'care',
    fields: [
      integer('aufenthalt_ips', 0, 9999),
      integer('beatmung', 0, 99_999),
      integer('schwere_score', 0, 9999),
      choice('art_score', 'score'),
      integer('nems', 0, 999_999),
      integer('aufenthalt_imc', 0, 999_999),
      integer('aufwand_imc', 0, 999_999),
      integer('chlz', 0, 99_999),
    ],
  },
  {
    title: 'billing',
    fields: [
      choice('tarif', 'tariff', { range: [0, 7] }),
      choice('grundversicherung', 'mainPayer'),
      choice('liegeklasse', 'wardClass'),
      choice('versicherungsklasse', 'insuranceClass'),
      choice('abc_fall', 'statisticalCase', { required }),
      typed('text', 'hauptleistungsstelle', { values: SERVICE_UNITS }),
      integer('burnr_gesv', 1, 99_999_999, { required }),
    ],
  },
];

const NEWBORN: FieldGroup[] = [
  {
    title: 'birth',
    fields: [
      typed('time', 'geburtszeit'),
      choice('vitalstatus', 'vitalStatus'),
      choice('mehrling', 'multipleBirth', { range: [1, 6] }),
      integer('geburtsrang', 1, 9),
      integer('geburtsgewicht', 0, 9999),
      integer('aufnahmegewicht', 0, 99_999),
      integer('laenge', 0, 99),
      integer('kopfumfang', 0, 99),
      integer('gestationsalter1', 1, 999),
      integer('gestationsalter2', 1, 999),
      choice('missbildungen', 'yesNoUnknown'),
    ],
  },
  {
    title: 'mother',
    fields: [
      id('fall_id_mutter'),
      integer('vorh_schwanger', 0, 50),
      integer('vorh_lebendgeburten', 0, 20),
      integer('vorh_fehlgeburten', 0, 20),
      integer('vorh_abbrueche', 0, 30),
    ],
  },
];

export const OCCUPATIONS = yesNo(
  'psy_eintritt_',
  'teilzeit vollzeit arbeitslos hausarbeit ausbildung reha rente gesch_arbeit unbekannt',
);

export const PSYCHIATRIC_DRUGS = [
  ...yesNo('psy_pp_', 'neuroleptika depotneuroleptika antidepressiva tranquilizer hypnotika antiepileptika'),
  ...yesNo('psy_pp_', 'lithium substitution suchtaversion antiparkinson andere koerper_medi'),
];

const PSYCHIATRY: FieldGroup[] = [
  {
    title: 'admission',
    fields: [
      choice('psy_eintritt_aufenthalt', 'psychiatricOrigin'),
      choice('psy_einweisende_instanz', 'psychiatricReferrer'),
      choice('psy_fu', 'placement'),
      choice('psy_zivilstand', 'maritalStatus'),
      typed('integer', 'psy_schulbildung', { values: '9 22 24 31 32 110 130'.split(' ') }),
    ],
  },
  { title: 'occupation', fields: OCCUPATIONS },
  {
    title: 'treatment',
    fields: [
      choice('psy_behandlungsbereich', 'psychiatricField', { range: [1, 5] }),
      choice('psy_behandlung', 'psychiatricTreatment', { range: [1, 12] }),
      ...PSYCHIATRIC_DRUGS,
    ],
  },
  {
    title: 'discharge',
    fields: [
      choice('psy_entsch_austritt', 'psychiatricDecision', { range: [0, 99] }),
      choice('psy_austritt_aufenthalt', 'psychiatricDestination', { range: [0, 99] }),
      choice('psy_austritt_behandlung', 'psychiatricFurtherCare', { range: [0, 99] }),
    ],
  },
];

const only = (...fields: Field[]): FieldGroup[] => [{ fields }];

/** Ranks, running numbers and cost accounts have no place in a form; `elements.ts` adds them. */
export const DESCRIPTIONS: Record<BlockName, FieldGroup[]> = {
  Administratives: STAY,
  Neugeborene: NEWBORN,
  Psychiatrie: PSYCHIATRY,
  KostentraegerFall: only(
    integer('ktr_typ', 0, 999, { required }),
    text('ktr_beschr', 1, 256),
    choice('ktr_methodik', 'costMethod', { range: [0, 9] }),
  ),
  Diagnose: only(
    text('diagnose_kode', 1, 5, { form: 'code' }),
    text('diagnose_zusatz', 1, 6, { form: 'code' }),
    choice('diagnose_seitigkeit', 'side'),
    choice('diagnose_poa', 'presentOnAdmission'),
  ),
  Behandlung: only(
    text('behandlung_chop', 1, 6, { form: 'code' }),
    id('behandlung_bur'),
    choice('behandlung_seitigkeit', 'side'),
    typed('dateMinute', 'behandlung_beginn'),
    choice('behandlung_auswaerts', 'external'),
  ),
  Operierende: only(
    integer('op_gln', 1, GLN),
    choice('op_rolle', 'surgeonRole', { range: [0, 4] }),
    choice('op_liste', 'yesNo', { range: [0, 1] }),
  ),
  Medikament: only(
    text('medi_atc', 1, 7),
    text('medi_zusatz', 1, 4),
    choice('medi_verabreichungsart', 'route', { length: [1, 5] }),
    typed('decimal', 'medi_dosis', { decimals: 10, range: [-1e18, 1e18] }),
    text('medi_einheit', 1, 4),
  ),
  Rechnung: only(
    choice('rech_kostentraeger', 'invoicePayer', { range: [0, 9] }),
    integer('rech_versicherer', 1, GLN),
    text('rech_unfallnr', 1, 17),
    integer('rech_tariftyp', 0, 999),
    text('rech_tarifcode', 1, 30),
    typed('decimal', 'rech_menge'),
    typed('decimal', 'rech_einheit'),
    typed('decimal', 'rech_ext_faktor', { range: [0, Infinity] }),
    typed('money', 'rech_basispreis', { range: [0, Infinity] }),
    typed('money', 'rech_betrag'),
  ),
  Kantonsdaten: only(typed('text', 'Kanton_Zusatzdaten', { values: CANTONS, required })),
  Patientenbewegung: only(
    choice('episode_art', 'episodeType', { range: [0, 999] }),
    typed('dateHour', 'episode_beginn', { form: 'withHour' }),
    typed('dateHour', 'episode_ende', { form: 'withHour' }),
    id('burnr_episode'),
    choice('wiedereintritt_aufenthalt', 'interimStay', { range: [0, 99] }),
    choice('grund_wiedereintritt', 'readmissionReason'),
  ),
};
