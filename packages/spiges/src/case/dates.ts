import type { SpigesCase } from './model.ts';

export interface Moment {
  /** YYYY-MM-DD */
  date: string;
  hour?: number;
  minute?: number;
}

const HOUR_MS = 3_600_000;
const MOMENT = /^(\d{4})(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?:([01]\d|2[0-3])([0-5]\d)?)?$/;

/** Reads `yyyyMMdd`, `yyyyMMddHH` or `yyyyMMddHHmm`; undefined for anything that is not in the calendar. */
export function parseMoment(value: string | undefined): Moment | undefined {
  const match = value ? MOMENT.exec(value.trim()) : null;
  if (!match) return undefined;
  const [, year, month, day, hour, minute] = match;
  // Date.UTC takes the 30th of February for a day in March.
  if (Number(day) > 28 && new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCDate() < 28) {
    return undefined;
  }
  const moment: Moment = { date: `${year}-${month}-${day}` };
  if (hour) moment.hour = Number(hour);
  if (minute) moment.minute = Number(minute);
  return moment;
}

/** NaN unless both are dates. One without an hour counts from midnight. */
export function hoursBetween(from: string | undefined, to: string | undefined): number {
  const [start, end] = [parseMoment(from), parseMoment(to)];
  if (!start || !end) return Number.NaN;
  return (Date.parse(end.date) - Date.parse(start.date)) / HOUR_MS + (end.hour ?? 0) - (start.hour ?? 0);
}

/** The same in days of the calendar. */
export function daysBetween(from: string | undefined, to: string | undefined): number {
  return hoursBetween(parseMoment(from) && dayOf(from), parseMoment(to) && dayOf(to)) / 24;
}

/** The `yyyyMMdd` of a stored date, be it possible or not. */
export function dayOf(value: string | undefined): string | undefined {
  return value?.trim().slice(0, 8) || undefined;
}

/** The day that picks the catalogues' editions: discharge, else admission. */
export function catalogueDate(fall: SpigesCase): string | null {
  const stay = fall.blocks.Administratives[0]?.attributes;
  return (parseMoment(stay?.austrittsdatum) ?? parseMoment(stay?.eintrittsdatum))?.date ?? null;
}
