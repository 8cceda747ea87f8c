export type Tone = 'error' | 'warning' | 'done' | 'neutral' | 'quiet';

export interface State {
  tone: Tone;
  text: string;
}

const LOCALE = 'en-GB';
const DAY = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const moment = new Intl.DateTimeFormat(LOCALE, { ...DAY, hour: '2-digit', minute: '2-digit', second: '2-digit' });
const calendarDay = new Intl.DateTimeFormat(LOCALE, { ...DAY, timeZone: 'UTC' });

/** In the browser's time zone. */
export const formatMoment = (time: string): string => moment.format(new Date(time));

/** A day as YYYY-MM-DD, which no time zone moves. */
export const formatDay = (day: string): string => calendarDay.format(new Date(day));

export const formatNumber = (count: number): string => count.toLocaleString(LOCALE);

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function formatDuration(ms: number): string {
  const seconds = Math.round(ms / 1000);
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (seconds < 60) return `${seconds} s`;
  if (seconds < 90 * 60) return `${Math.round(seconds / 60)} min`;
  return seconds < 48 * 3600 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

/** NO_ADDRESS, profile.secret-staged and maxRetries, each as the words of a heading. */
export function inWords(name: string): string {
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/[._-]/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}
