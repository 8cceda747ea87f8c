import { OCCUPATIONS, PSYCHIATRIC_DRUGS } from '../../fields/descriptions.ts';
import { at, isNot, missing, notInList, type Values } from '../field-checks.ts';
import { type Check, error, lacking, type Rule, saying, warning } from '../rule.ts';
import { type Subject, textOf } from '../subject.ts';

const UNIT = 'M500';
const otherUnit = isNot('hauptleistungsstelle', UNIT).holds;
const isInUnit = (s: Subject): boolean => textOf(s.blocks.Administratives[0], 'hauptleistungsstelle') === UNIT;

const firstDigit = (v: Values, attribute: string): string => String(v.number(attribute)).charAt(0);

/** A psychiatric list refines the general one by a second digit. */
function refines(attribute: string, general: string): Check {
  const disagrees = at(
    attribute,
    (v) => v.has(attribute) && v.has(general) && firstDigit(v, attribute) !== firstDigit(v, general),
  );
  return saying(['firstDigit', { field: general }], disagrees);
}

function needsData(test: (subject: Subject) => boolean, field: string): Check {
  return saying(
    ['needsPsychiatry', { field }],
    lacking('Psychiatrie', (s) => s.blocks.Psychiatrie.length === 0 && test(s)),
  );
}

// biome-ignore format: one rule a line
export const psychiatryRules: Rule[] = [
  error(354, 'A', needsData(isInUnit, 'hauptleistungsstelle')),
  error(1641, 'AC', needsData((s) => s.stay('tarif') === 5 || s.stay('tarif') === 6, 'tarif')),
  warning(311, 'AC', at('hauptleistungsstelle', (v) => v.hasBlock('Psychiatrie') && otherUnit(v))),

  error(294, 'AC', missing('psy_eintritt_aufenthalt')),
  error(1684, 'all', notInList('psy_eintritt_aufenthalt')),
  error(297, 'AC', refines('psy_eintritt_aufenthalt', 'eintritt_aufenthalt')),
  error(298, 'AC', missing('psy_einweisende_instanz')),
  error(1686, 'all', notInList('psy_einweisende_instanz')),
  error(301, 'AC', refines('psy_einweisende_instanz', 'einw_instanz')),
  warning(304, 'AC', missing('psy_fu')),
  error(1687, 'all', notInList('psy_fu')),
  warning(272, 'AC', missing('psy_zivilstand')),
  error(1683, 'all', notInList('psy_zivilstand')),
  error(292, 'AC', missing('psy_schulbildung')),
  error(1685, 'all', notInList('psy_schulbildung')),
  ...OCCUPATIONS.map(({ name }, index) => warning(274 + 2 * index, 'AC', missing(name))),

  error(312, 'A', missing('psy_behandlungsbereich')),
  warning(327, 'A', missing('psy_behandlungsbereich')),
  error(309, 'AC', missing('psy_behandlung')),
  ...PSYCHIATRIC_DRUGS.map(({ name }, index) => warning(330 + 2 * index, 'AC', missing(name))),

  error(314, 'A', missing('psy_entsch_austritt')),
  error(315, 'all', notInList('psy_entsch_austritt')),
  error(318, 'A', refines('psy_entsch_austritt', 'austrittsentscheid')),
  error(319, 'A', missing('psy_austritt_aufenthalt')),
  error(320, 'all', notInList('psy_austritt_aufenthalt')),
  error(322, 'A', refines('psy_austritt_aufenthalt', 'austritt_aufenthalt')),
  error(323, 'A', missing('psy_austritt_behandlung')),
  error(324, 'all', notInList('psy_austritt_behandlung')),
  error(326, 'A', refines('psy_austritt_behandlung', 'austritt_behandlung')),
];
