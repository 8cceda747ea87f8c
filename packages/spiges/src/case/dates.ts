import type { SpigesCase } from './model.ts';

export interface Moment {
  /** YYYY-MM-DD */
  date: string;
  hour?: number;
  minute?: number;
}

const MOMENT = /^(\d{4})(\d\d)(\d\d)(?:([01]\d|2[0-3])([0-5]\d)?)?$/;

/** Reads `yyyyMMdd`, `yyyyMMddHH` or `yyyyMMddHHmm`; undefined for anything that is not in the calendar. */
export function parseMoment(value: string | undefined): Moment | undefined {
  const [, year, month, day, hour, minute] = MOMENT.exec(value?.trim() ?? '') ?? [];
  if (!year) return undefined;
  const date = `${year}-${month}-${day}`;
  // The 30th of February parses, as a day in March.
  if (new Date(date).getUTCDate() !== Number(day)) return undefined;
  return { date, ...(hour && { hour: Number(hour) }), ...(minute && { minute: Number(minute) }) };
}

/** The day that picks the catalogues' editions: discharge, else admission. */
export function catalogueDate(fall: SpigesCase): string | null {
  const stay = fall.blocks.Administratives[0]?.attributes;
  return (parseMoment(stay?.austrittsdatum) ?? parseMoment(stay?.eintrittsdatum))?.date ?? null;
}
