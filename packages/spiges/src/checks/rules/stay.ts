import { dayOf } from '../../case/dates.ts';
import { COUNTRIES } from '../../fields/countries.ts';
import {
  aboveZero,
  and,
  at,
  conflict,
  each,
  impossibleDate,
  is,
  isNot,
  longerThanStay,
  missing,
  mustBe,
  needsAmount,
  notInList,
  outside,
  refused,
  type Test,
  unwanted,
  type Values,
  vague,
  withoutHour,
} from '../field-checks.ts';
import { type Check, error, type Rule, saying, warning } from '../rule.ts';

const birth = is('eintrittsart', 3);
const death = is('austrittsentscheid', 5);
const intensiveCare = aboveZero('aufenthalt_ips');
const livesAbroad = isNot('wohnland', 'CH', 'CHE');
const stillIn = is('abc_fall', 'B', 'C');
const scoreType = { holds: (v: Values) => v.has('art_score') && !v.has('aufwand_imc'), part: { field: 'art_score' } };
const notTransferred = isNot('austritt_aufenthalt', 4, 44, 5, 55, 6, 66).holds;
const survived = isNot('austrittsentscheid', 5).holds;

const SIGNS_OF_DEATH = Object.entries({ austrittsentscheid: 5, austritt_aufenthalt: 0, austritt_behandlung: 0 });
const TARIFFS_OF_UNIT: Record<string, number[]> = { M500: [5, 6, 7], M900: [1, 2, 7], M950: [3, 4, 7] };
/** Ventilation is counted in blocks of hours, so it may overshoot by this many. */
const VENTILATION_SLACK = 18;

const showsDeath: Test = (v) => SIGNS_OF_DEATH.some(([attribute, value]) => v.number(attribute) === value);
const contradictsDeath = SIGNS_OF_DEATH.map(([attribute, value]) =>
  at(attribute, and(isNot(attribute, value), showsDeath).holds),
);

const misfitsUnit: Test = (v) => {
  const unit = v.text('hauptleistungsstelle') ?? '';
  return Object.hasOwn(TARIFFS_OF_UNIT, unit) && v.has('tarif') && !TARIFFS_OF_UNIT[unit]?.includes(v.number('tarif'));
};

const isReversed: Test = (v) => (dayOf(v.text('eintrittsdatum')) ?? '') > (dayOf(v.text('austrittsdatum')) ?? '~');

function noCountry(attribute: string, when: Test = () => true): Check {
  return saying(
    ['country'],
    at(attribute, (v) => v.has(attribute) && !COUNTRIES.has(v.text(attribute) ?? '') && when(v)),
  );
}

// biome-ignore format: one rule a line
export const stayRules: Rule[] = [
  error(1653, 'all', missing('eintrittsdatum')),
  error(146, 'all', impossibleDate('eintrittsdatum')),
  error(148, 'all', withoutHour('eintrittsdatum', is('eintrittsart', 1))),
  error(1655, 'all', missing('eintrittsart')),
  error(152, 'all', notInList('eintrittsart', 55, 66, 83, 84)),
  error(153, 'AC', conflict('eintrittsart', birth, aboveZero('alter'))),
  warning(600, 'A', vague('eintrittsart', 8)),
  warning(601, 'A', vague('eintrittsart', 9)),
  error(1654, 'all', missing('eintritt_aufenthalt')),
  error(150, 'all', notInList('eintritt_aufenthalt')),
  error(1082, 'all', mustBe('eintritt_aufenthalt', [55, 66, 84], is('eintrittsart', 4))),
  warning(598, 'A', vague('eintritt_aufenthalt', 8)),
  warning(599, 'A', vague('eintritt_aufenthalt', 9)),
  error(1656, 'all', missing('einw_instanz')),
  error(1673, 'all', notInList('einw_instanz')),
  warning(602, 'A', vague('einw_instanz', 8)),
  warning(603, 'A', vague('einw_instanz', 9)),

  error(178, 'A', missing('austrittsdatum')),
  error(179, 'all', impossibleDate('austrittsdatum')),
  error(160, 'all', at('austrittsdatum', isReversed)),
  error(188, 'A', withoutHour('austrittsdatum', death)),
  error(965, 'BC', unwanted('austrittsdatum', stillIn)),
  error(967, 'BC', each(['austrittsdatum', 'austrittsentscheid', 'austritt_aufenthalt', 'austritt_behandlung'], (name) => unwanted(name, stillIn))),
  warning(1600, 'all', at('austrittsdatum', (v) => v.subject.stayHours < 24 && survived(v) && notTransferred(v))),
  error(181, 'A', missing('austrittsentscheid')),
  error(1679, 'all', notInList('austrittsentscheid')),
  error(189, 'A', at('austrittsentscheid', (v) => showsDeath(v) && survived(v))),
  error(838, 'A', (s) => contradictsDeath.flatMap((find) => find(s))),
  warning(610, 'A', vague('austrittsentscheid', 8)),
  warning(611, 'A', vague('austrittsentscheid', 9)),
  error(183, 'A', missing('austritt_aufenthalt')),
  error(184, 'A', notInList('austritt_aufenthalt')),
  error(1083, 'A', mustBe('austritt_aufenthalt', [44, 55, 66], is('austrittsentscheid', 4))),
  warning(612, 'A', vague('austritt_aufenthalt', 8)),
  warning(613, 'A', vague('austritt_aufenthalt', 9)),
  error(185, 'A', missing('austritt_behandlung')),
  error(1680, 'all', notInList('austritt_behandlung')),
  warning(614, 'A', vague('austritt_behandlung', 8)),
  warning(615, 'A', vague('austritt_behandlung', 9)),
  error(1659, 'all', missing('admin_urlaub')),
  error(177, 'all', longerThanStay('admin_urlaub', (v) => v.number('admin_urlaub'))),
  warning(1087, 'all', at('admin_urlaub', (v) => v.number('admin_urlaub') >= 1 && v.number('admin_urlaub') <= 23)),

  error(1633, 'all', missing('geschlecht')),
  error(1671, 'all', notInList('geschlecht')),
  error(1634, 'all', missing('alter')),
  error(129, 'all', outside('alter', 0, 120)),
  error(130, 'all', mustBe('alter', [0], birth)),
  error(1650, 'all', outside('alter_U1', 1, Infinity)),
  error(1635, 'all', missing('nationalitaet')),
  error(135, 'all', noCountry('nationalitaet')),
  error(1649, 'all', noCountry('wohnland', (v) => !v.has('wohnkanton'))),
  error(1672, 'all', notInList('wohnkanton')),
  error(1428, 'all', at('wohnkanton', (v) => v.has('wohnkanton') && livesAbroad.holds(v))),
  error(131, 'all', at('wohnort_medstat', (v) => !v.has('wohnort_medstat') && !livesAbroad.holds(v))),

  warning(193, 'all', missing('aufenthalt_ips')),
  error(210, 'A', at('aufenthalt_ips', (v) => v.number('aufenthalt_ips') + v.number('aufenthalt_imc') > v.subject.stayHours)),
  warning(195, 'A', each(['beatmung', 'schwere_score'], (name) => missing(name, intensiveCare))),
  warning(199, 'AC', at('beatmung', (v) => intensiveCare.holds(v) && v.number('beatmung') > v.number('aufenthalt_ips') + VENTILATION_SLACK)),
  error(200, 'A', longerThanStay('beatmung', (v) => v.number('beatmung') - VENTILATION_SLACK)),
  warning(201, 'AC', at('beatmung', (v) => v.number('beatmung') % 8 > 0 && v.number('beatmung') % 12 > 0)),
  error(202, 'AC', outside('schwere_score', 0, 999)),
  error(206, 'A', missing('schwere_score', scoreType)),
  warning(211, 'C', missing('schwere_score', scoreType)),
  error(1035, 'AC', missing('schwere_score', aboveZero('nems'))),
  error(203, 'AC', missing('art_score', aboveZero('schwere_score'))),
  error(1676, 'all', notInList('art_score')),
  warning(205, 'AC', outside('alter', 16, Infinity, is('art_score', 'S'))),
  error(196, 'all', needsAmount('nems', intensiveCare)),
  error(197, 'all', needsAmount('aufwand_imc', aboveZero('aufenthalt_imc'))),
  error(1430, 'AC', longerThanStay('chlz', (v) => v.number('chlz') / 60)),

  error(1662, 'all', missing('tarif')),
  error(767, 'A', at('tarif', misfitsUnit)),
  error(1661, 'all', missing('grundversicherung')),
  error(1678, 'all', notInList('grundversicherung')),
  error(1094, 'AC', refused('grundversicherung', 9)),
  error(1657, 'all', missing('liegeklasse')),
  error(1674, 'all', notInList('liegeklasse')),
  error(168, 'A', refused('liegeklasse', 9)),
  error(1658, 'all', missing('versicherungsklasse')),
  error(1675, 'all', notInList('versicherungsklasse')),
  error(1660, 'all', missing('hauptleistungsstelle')),
  warning(171, 'all', at('hauptleistungsstelle', (v) => v.text('hauptleistungsstelle') === 'M400' && v.number('alter') > 18)),
  warning(172, 'all', at('hauptleistungsstelle', (v) => v.text('hauptleistungsstelle') === 'M900' && v.number('alter') < 30)),
];
