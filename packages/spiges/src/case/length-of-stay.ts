import type { Attributes } from '../document/walk.ts';
import { dayOf, daysBetween } from './dates.ts';
import type { SpigesCase } from './model.ts';

const GAP = 2;
const DIED = 5;

/** The tariffs that count the day of discharge too, each with the destinations that are a transfer. */
const TRANSFERS = new Map([
  [3, [4, 44, 5, 6, 66]], // ST Reha
  [5, [4, 5, 55, 6, 66]], // TARPSY
]);

/**
 * The days that the case's tariff counts; undefined where the dates do not give them. A case with readmissions is the
 * sum of its parts, each of which ends like a stay.
 */
export function lengthOfStay({ blocks }: Pick<SpigesCase, 'blocks'>): number | undefined {
  const stay: Attributes = blocks.Administratives[0]?.attributes ?? {};
  const transfers = TRANSFERS.get(Number(stay.tarif));
  const gaps = blocks.Patientenbewegung.map(({ attributes }) => attributes)
    .filter((episode) => Number(episode.episode_art) === GAP)
    .sort((a, b) => (a.episode_beginn ?? '').localeCompare(b.episode_beginn ?? ''));
  const discharges = [
    ...gaps.map((gap) => ({ day: gap.episode_beginn, to: gap.wiedereintritt_aufenthalt, back: gap.episode_ende })),
    {
      day: stay.austrittsdatum,
      to: Number(stay.austrittsentscheid) === DIED ? undefined : stay.austritt_aufenthalt,
      back: undefined,
    },
  ];

  let days = 0;
  let start = stay.eintrittsdatum;
  let isBackTheSameDay = false;
  for (const { day, to, back } of discharges) {
    const nights = daysBetween(start, day);
    if (!(nights >= 0)) return undefined;
    const countsLastDay = transfers !== undefined && !transfers.includes(Number(to)) && !isBackTheSameDay;
    days += Math.max(1, nights + Number(countsLastDay));
    isBackTheSameDay = dayOf(back) === dayOf(day);
    start = back;
  }
  return Math.max(1, days - Math.floor(Math.max(0, Number(stay.admin_urlaub) || 0) / 24));
}
