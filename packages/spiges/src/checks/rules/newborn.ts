import {
  and,
  at,
  each,
  is,
  isNot,
  isOutside,
  missing,
  mustBe,
  notInList,
  outside,
  type Test,
  unusual,
  type Values,
} from '../field-checks.ts';
import { type Check, error, lacking, type Rule, saying, warning } from '../rule.ts';
import { differs } from '../subject.ts';

const birth = is('eintrittsart', 3);
const bornElsewhere = isNot('eintrittsart', 3).holds;
const infant = is('alter', 0);
const admittedInfant = and(infant, bornElsewhere);
const alive = is('vitalstatus', 0);
const stillborn = is('vitalstatus', 1);
const otherUnit = isNot('hauptleistungsstelle', 'M300', 'M400').holds;

const OF_THE_BIRTH =
  'geburtszeit vitalstatus mehrling geburtsrang geburtsgewicht laenge missbildungen fall_id_mutter vorh_schwanger vorh_lebendgeburten vorh_fehlgeburten vorh_abbrueche';
const birthDataOfAdmittedInfant = OF_THE_BIRTH.split(' ').map((name) =>
  at(name, (v) => v.has(name) && admittedInfant.holds(v)),
);

// A gestational age is written as weeks and a day: 392 is 39 weeks and 2 days.
const GESTATION: [string, string] = ['gestationsalter1', 'gestationsalter2'];
const hasThreeDigits = (age: number): boolean => age >= 100 && age <= 999;
const weeksOf = (v: Values, name: string): number => Number(String(v.number(name)).slice(0, 2));
const lacksGestation: Test = (v) => !GESTATION.some((name) => v.has(name));

function gestation(test: (age: number) => boolean): Check {
  return each(GESTATION, (name) =>
    saying(
      ['gestation'],
      at(name, (v) => v.has(name) && test(v.number(name))),
    ),
  );
}

const isUnusualTerm = (age: number): boolean => hasThreeDigits(age) && isOutside(age, 160, 449);

const hasWrongRank: Test = (v) =>
  v.number('mehrling') > 1 && (!v.has('geburtsrang') || v.number('geburtsrang') > v.number('mehrling'));

const misfitsTerm: Test = (v) => {
  const [age, weight] = [v.number('gestationsalter1'), v.number('geburtsgewicht')];
  return (age <= 217 && weight > 500) || (age > 217 && weight <= 500);
};

const isBornAtOtherHour: Test = (v) => {
  const admission = v.text('eintrittsdatum');
  const hour = Math.floor(v.number('geburtszeit') / 100);
  return admission?.length === 10 && differs(hour, Number(admission.slice(8)));
};

const earlierOutcomes = (v: Values): number =>
  v.number('vorh_lebendgeburten') + v.number('vorh_fehlgeburten') + v.number('vorh_abbrueche');

// biome-ignore format: one rule a line
export const newbornRules: Rule[] = [
  error(236, 'AC', lacking('Neugeborene', (s) => (s.stay('eintrittsart') === 3 || s.stay('alter') === 0) && s.blocks.Neugeborene.length === 0)),
  warning(238, 'AC', at('hauptleistungsstelle', (v) => v.hasBlock('Neugeborene') && otherUnit(v))),
  error(239, 'AC', at('alter', (v) => v.hasBlock('Neugeborene') && differs(v.number('alter'), 0))),
  error(240, 'A', mustBe('austrittsentscheid', [5], stillborn)),
  error(241, 'all', saying(['requiredWith', infant.part], missing('aufnahmegewicht', admittedInfant).find, at('gestationsalter1', and(admittedInfant, lacksGestation).holds))),
  error(242, 'all', saying(['onlyAtBirth'], (s) => birthDataOfAdmittedInfant.flatMap((find) => find(s)))),

  error(270, 'A', missing('geburtszeit', birth)),
  error(759, 'all', at('geburtszeit', isBornAtOtherHour)),
  error(243, 'A', missing('vitalstatus', birth)),
  error(1681, 'all', notInList('vitalstatus')),
  error(1712, 'all', at('vitalstatus', stillborn.holds)),
  error(245, 'A', missing('mehrling', birth)),
  error(247, 'A', at('geburtsrang', hasWrongRank)),
  error(248, 'A', at('geburtsrang', (v) => v.number('mehrling') === 1 && v.number('geburtsrang') !== 1)),

  error(250, 'A', missing('geburtsgewicht', birth)),
  error(251, 'A', outside('geburtsgewicht', 0, 7000)),
  warning(252, 'A', unusual('geburtsgewicht', (grams) => grams <= 500, alive)),
  warning(253, 'A', at('geburtsgewicht', and(stillborn, misfitsTerm).holds)),
  warning(254, 'A', unusual('geburtsgewicht', (grams) => grams >= 6000 && grams <= 7000)),
  error(255, 'AB', missing('aufnahmegewicht', birth)),
  error(256, 'A', missing('aufnahmegewicht', { ...infant, holds: (v) => v.number('alter') < 1 })),
  error(257, 'AB', outside('aufnahmegewicht', 0, 16_000)),
  error(258, 'AB', at('aufnahmegewicht', (v) => birth.holds(v) && differs(v.number('aufnahmegewicht') - v.number('geburtsgewicht'), 0))),
  error(259, 'A', missing('laenge', birth)),
  error(260, 'A', outside('laenge', 1, 65, alive)),
  warning(261, 'A', unusual('laenge', (length) => length >= 1 && length <= 25, alive)),
  warning(262, 'A', at('laenge', (v) => v.number('laenge') !== 0 && isOutside(v.number('geburtsgewicht') / v.number('laenge'), 20, 120))),
  warning(263, 'A', missing('kopfumfang', birth)),
  warning(264, 'A', saying(['onlyAtBirth'], at('kopfumfang', (v) => v.has('kopfumfang') && bornElsewhere(v)))),
  warning(265, 'A', unusual('kopfumfang', (girth) => isOutside(girth, 15, 50), isNot('austrittsentscheid', 5))),

  warning(140, 'AC', saying(['missing'], each(GESTATION, (name) => missing(name, birth)).find, at('gestationsalter1', (v) => bornElsewhere(v) && lacksGestation(v)))),
  warning(141, 'AC', each(GESTATION, (name) => unusual(name, isUnusualTerm))),
  error(142, 'AC', gestation((age) => hasThreeDigits(age) && age % 10 > 6)),
  error(144, 'AC', gestation((age) => !hasThreeDigits(age))),
  warning(224, 'all', at('gestationsalter2', (v) => weeksOf(v, 'gestationsalter2') - weeksOf(v, 'gestationsalter1') > 4)),
  error(266, 'A', missing('missbildungen', birth)),
  error(1682, 'all', notInList('missbildungen')),

  error(225, 'all', missing('vorh_schwanger', birth)),
  error(226, 'all', outside('vorh_schwanger', 0, 40)),
  warning(231, 'all', at('vorh_schwanger', (v) => v.number('vorh_schwanger') > earlierOutcomes(v))),
  error(227, 'all', missing('vorh_lebendgeburten', birth)),
  error(229, 'all', missing('vorh_fehlgeburten', birth)),
  error(232, 'all', missing('vorh_abbrueche', birth)),
  error(233, 'all', outside('vorh_abbrueche', 0, 20)),
];
