import { dayOf, daysBetween, hoursBetween } from '../../case/dates.ts';
import type { Block } from '../../case/model.ts';
import { valuesOf } from '../../fields/code-lists.ts';
import {
  and,
  at,
  each,
  impossibleDate,
  is,
  isNot,
  missing,
  type Test,
  unwanted,
  type Values,
  yearOf,
} from '../field-checks.ts';
import { error, type Rule, saying, warning } from '../rule.ts';
import { differs, numberOf, textOf } from '../subject.ts';

const [START, END, TYPE] = ['episode_beginn', 'episode_ende', 'episode_art'];
const [GAP, LEAVE, TRIAL_LEAVE] = [2, 3, 4];

const gap = is(TYPE, GAP);
const away = is(TYPE, LEAVE, TRIAL_LEAVE);
const elsewhere = isNot(TYPE, 1).holds;
const INTERIM_STAYS = valuesOf('interimStay').map(Number);

const neighbour = (v: Values, step: 1 | -1): Block | undefined => v.subject.episodes.get(v.number('episode_id') + step);
const isFirst: Test = (v) => v.number('episode_id') === 1;
const isLast: Test = (v) => v.number('episode_id') === v.subject.lastEpisodeId;

// Like SQL, these two say no where a value is absent.
const isLater = (a?: string, b?: string): boolean => a !== undefined && b !== undefined && a > b;
const isOther = (a?: string, b?: string): boolean => isLater(a, b) || isLater(b, a);

const misfitsLeaves: Test = (v) => {
  const hours = v.subject.blocks.Patientenbewegung.filter((episode) => numberOf(episode, TYPE) === TRIAL_LEAVE)
    .map((episode) => hoursBetween(textOf(episode, START), textOf(episode, END)))
    .filter(Number.isFinite);
  return (
    hours.length > 0 &&
    differs(
      v.number('admin_urlaub'),
      hours.reduce((a, b) => a + b),
    )
  );
};

// A B case is surveyed in the year of its admission.
const reachesNextYear: Test = (v) => [START, END].some((name) => yearOf(v, name) === yearOf(v, 'eintrittsdatum') + 1);

// biome-ignore format: one rule a line
export const movementRules: Rule[] = [
  error(1670, 'all', missing(TYPE)),
  error(1442, 'all', at(TYPE, (v) => isFirst(v) && elsewhere(v))),
  error(1443, 'all', at(TYPE, (v) => numberOf(neighbour(v, -1), TYPE) === GAP && elsewhere(v))),

  error(1668, 'all', missing(START)),
  error(1631, 'all', impossibleDate(START)),
  error(1436, 'all', at(START, (v) => isLater(v.text(START), textOf(neighbour(v, 1), START)))),
  error(1437, 'all', at(START, (v) => isFirst(v) && isOther(dayOf(v.text(START)), dayOf(v.text('eintrittsdatum'))))),
  error(1669, 'all', missing(END)),
  error(1632, 'all', impossibleDate(END)),
  error(1438, 'AC', at(END, (v) => isLast(v) && isOther(dayOf(v.text(END)), dayOf(v.text('austrittsdatum'))))),
  error(1439, 'all', at(END, (v) => isLater(v.text(START), v.text(END)))),
  error(1440, 'all', at(END, (v) => isOther(v.text(END), textOf(neighbour(v, 1), START)))),

  error(1441, 'all', missing('burnr_episode', is(TYPE, 1))),
  error(1424, 'all', unwanted('burnr_episode', away)),
  error(1444, 'all', at(END, (v) => away.holds(v) && hoursBetween(v.text(START), v.text(END)) < 24)),
  warning(460, 'all', at('admin_urlaub', misfitsLeaves)),

  error(462, 'all', at(END, (v) => gap.holds(v) && daysBetween(v.text(START), v.text(END)) > 18)),
  error(764, 'AC', each([END, 'grund_wiedereintritt'], (name) => missing(name, gap))),
  error(837, 'B', at(END, and(gap, reachesNextYear).holds)),
  error(1009, 'all', saying(['oneOf', INTERIM_STAYS.join(', ')], at('wiedereintritt_aufenthalt', (v) => gap.holds(v) && !INTERIM_STAYS.includes(v.number('wiedereintritt_aufenthalt'))))),
  error(1445, 'all', missing('wiedereintritt_aufenthalt', gap)),
  error(1446, 'all', missing('grund_wiedereintritt', gap)),
];
