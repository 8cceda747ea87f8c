import { ASSET_COSTS, accounts, COSTS, REVENUES } from '../../fields/accounts.ts';
import {
  aboveZero,
  and,
  at,
  conflict,
  is,
  missing,
  mustBe,
  negative,
  outside,
  type Premise,
  refused,
  type Test,
} from '../field-checks.ts';
import { error, lacking, type Rule, warning } from '../rule.ts';
import { numberOf, type Subject } from '../subject.ts';

const FEES = accounts('4051 4052 3801 3802 3811 3812');
const ALL_COSTS = [...COSTS, 'ktr_nicht_pb', ...ASSET_COSTS];
const SUPPLEMENTARY_INSURANCE = 5;

/** The cost unit's type is one of these, or within one of these ranges. */
function unitType(...types: (number | [from: number, to: number])[]): Premise {
  const ranges = types.map((type) => (typeof type === 'number' ? ([type, type] as const) : type));
  return {
    holds: (v) => ranges.some(([from, to]) => v.number('ktr_typ') >= from && v.number('ktr_typ') <= to),
    part: { field: 'ktr_typ' },
  };
}

const payer = (value: number): Premise => is('rech_kostentraeger', value);
const tariff = (value: number): Premise => is('rech_tariftyp', value);
const hasFees: Test = (v) => FEES.some((name) => v.number(name) > 0);
const isBilledTo = (s: Subject, value: number): boolean =>
  s.blocks.Rechnung.some((invoice) => numberOf(invoice, 'rech_kostentraeger') === value);

function isMainPayerBilled(s: Subject): boolean {
  const main = s.stay('grundversicherung');
  // The two lists count the same insurers, one from 1 and the other from 0.
  return main >= 1 && main <= 5 ? isBilledTo(s, main - 1) : (main === 8 || main === 9) && isBilledTo(s, main);
}

const notNegative = (firstRule: number, names: string[]): Rule[] =>
  names.map((name, index) => error(firstRule + index, 'A', negative(name)));

// biome-ignore format: one rule a line
const completenessRules: Rule[] = [
  error(1643, 'A', lacking('KostentraegerFall', (s) => s.blocks.KostentraegerFall.length === 0)),
  warning(1449, 'AC', lacking('Rechnung', (s) => s.blocks.Rechnung.length === 0)),
  warning(1447, 'all', lacking('Rechnung', (s) => s.blocks.Administratives.length > 0 && !isMainPayerBilled(s))),
  warning(766, 'A', lacking('Rechnung', (s) => [2, 3].includes(s.stay('versicherungsklasse')) && !isBilledTo(s, SUPPLEMENTARY_INSURANCE))),
];

// biome-ignore format: one rule a line
export const costRules: Rule[] = [
  ...completenessRules.map((rule) => ({ ...rule, needsFullSubmission: true })),

  ...notNegative(1328, REVENUES),
  ...notNegative(1334, COSTS),
  ...notNegative(1382, ASSET_COSTS),
  ...notNegative(1605, accounts('69 697')),
  error(888, 'A', negative('ktr_kosten_65')),
  error(889, 'all', negative('ktr_le_ambulant')),
  error(756, 'A', outside('ktr_60', 0.01, Infinity)),
  error(1415, 'A', outside('ktr_44_vkl', 0.01, Infinity)),
  error(1416, 'A', outside('ktr_44_rekole', 0.01, Infinity)),

  warning(749, 'all', at('ktr_24', (v) => v.number('ktr_24') > 0 && v.hasBlock('Administratives') && !v.number('aufenthalt_ips'))),
  warning(880, 'A', at('ktr_61', (v) => hasFees(v) && !(v.number('ktr_61') > 0))),
  error(883, 'A', conflict('ktr_66', aboveZero('ktr_66'), is('ktr_typ', 1))),
  warning(885, 'A', conflict('ktr_nicht_pb', aboveZero('ktr_nicht_pb'), is('ktr_typ', 10))),
  error(1381, 'A', conflict('ktr_nicht_pb', aboveZero('ktr_nicht_pb'), unitType(1, [100, 499]))),
  error(891, 'A', missing('ktr_methodik', unitType(10, [501, 799]))),
  error(892, 'A', missing('ktr_beschr', unitType(10, [371, 382], 402, [501, 508], 599, [601, 603], [701, 703], 799))),
  error(895, 'all', missing('abc_fall', is('ktr_typ', 1))),
  error(1100, 'A', at('ktr_le_ambulant', (v) => v.number('ktr_le_ambulant') === 0 && ALL_COSTS.some((name) => v.number(name) > 0))),
  error(1101, 'A', at('ktr_le_ambulant', (v) => v.number('ktr_le_ambulant') > 0 && ALL_COSTS.every((name) => v.number(name) === 0))),

  warning(1665, 'all', missing('rech_kostentraeger')),
  warning(1666, 'all', missing('rech_betrag')),
  warning(1448, 'all', missing('rech_versicherer', payer(0))),
  warning(1450, 'AC', missing('rech_unfallnr', payer(3))),
  warning(1451, 'all', refused('rech_betrag', 0)),
  warning(1454, 'all', outside('rech_ext_faktor', 0, 1)),
  warning(1455, 'all', outside('rech_ext_faktor', 0, 0.45, and(payer(0), is('wohnland', 'CHE')))),
  warning(1456, 'all', mustBe('rech_ext_faktor', [0.8], payer(1))),
  warning(1604, 'all', outside('rech_ext_faktor', 0.55, Infinity, and(payer(6), is('grundversicherung', 1)))),
  warning(1458, 'all', outside('rech_basispreis', 6000, 16_000, tariff(10))),
  warning(1459, 'all', outside('rech_basispreis', 200, 1200, tariff(30))),
  warning(1460, 'all', outside('rech_basispreis', 200, 1200, tariff(20))),
  warning(1461, 'all', negative('rech_einheit')),
  warning(1462, 'all', mustBe('rech_menge', [1], tariff(10))),
  warning(1756, 'all', at('rech_tariftyp', tariff(999).holds)),
];
