/** How much of the time a SpiGes attribute holds: yyyyMMddHH or yyyyMMddHHmm. Either may be a bare day. */
type Precision = 'hour' | 'minute';

const DAY_MS = 86_400_000;
const STORED = /^(\d{4})(\d\d)(\d\d)(\d\d)?(\d\d)?$/;
const TIME = /^(\d{1,2})(?:\s*[:.h]\s*(\d\d)?|(\d\d))?(?:\s*uhr)?$/i;
const DAY_FORMS = [
  /^(?<day>\d{1,2})[./-] ?(?<month>\d{1,2})(?:[./-](?<year>\d{4}|\d\d)|\. (?<spacedYear>(?:19|20)\d\d)(?=$|,? \d)|\.)?(?:,? (?<time>.+))?$/,
  /^(?<day>\d\d)(?<month>\d\d)(?<year>(?:19|20)\d\d|\d\d)?(?: (?<time>.+))?$/,
  /^(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?:[ T](?<time>.+))?$/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d) ?(?<time>\d\d|\d{4})?$/,
];

const pad = (value: string | number): string => String(value).padStart(2, '0');

/** Days since 1970 of a stored date; undefined if the calendar has no such day. */
function dayNumber(stored: string | undefined): number | undefined {
  const [, year, month, day] = (STORED.exec(stored ?? '') ?? []).map(Number);
  if (!year || !month || !day || year < 1900 || year > 2099) return undefined;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 ? date.getTime() / DAY_MS : undefined;
}

/** 14, 14:30, 14.30, 14h30, 1430 and 930 all give HHmm. */
export function parseTime(typed: string): string | undefined {
  const [, hour, separated, joined] = TIME.exec(typed.trim()) ?? [];
  const minute = separated ?? joined ?? '00';
  return hour !== undefined && Number(hour) < 24 && Number(minute) < 60 ? pad(hour) + minute : undefined;
}

/** The year that puts a day closest to the stay, so that 2.1. after Christmas is next year's. */
function nearestYear(monthAndDay: string, near: string | undefined): string | undefined {
  const anchor = dayNumber(near);
  if (anchor === undefined) return undefined;
  const distance = (year: string): number => Math.abs((dayNumber(year + monthAndDay) ?? Infinity) - anchor);
  const years = [0, 1, -1].map((offset) => String(Number(near?.slice(0, 4)) + offset));
  return years.reduce((best, year) => (distance(year) < distance(best) ? year : best));
}

/** A day without a time stays a day: padding it would claim midnight. */
export function parseSwissDate(typed: string, precision: Precision, near?: string): string | undefined {
  const text = typed.trim().replace(/\s+/g, ' ');
  for (const form of DAY_FORMS) {
    const { day, month, spacedYear, year = spacedYear, time } = form.exec(text)?.groups ?? {};
    if (!day || !month) continue;
    const monthAndDay = pad(month) + pad(day);
    const date = `${year?.padStart(4, '20') ?? nearestYear(monthAndDay, near)}${monthAndDay}`;
    if (dayNumber(date) === undefined) continue;
    if (time === undefined) return date;
    const clock = parseTime(time);
    return clock && date + clock.slice(0, precision === 'hour' ? 2 : 4);
  }
  return undefined;
}

/** What is not a stored date is shown as it stands. */
export function formatSwissDate(stored: string): string {
  const [, year, month, day, hour, minute = '00'] = STORED.exec(stored) ?? [];
  if (!year) return stored;
  return `${day}.${month}.${year}${hour ? ` ${hour}:${minute}` : ''}`;
}

export function formatSwissDay(stored: string): string {
  return STORED.test(stored) ? formatSwissDate(stored.slice(0, 8)) : stored;
}
