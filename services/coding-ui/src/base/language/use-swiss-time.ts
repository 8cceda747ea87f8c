import { useLanguage } from './language.ts';

/** Writes an ISO time as a date and a time of day, in the page's language and the computer's zone. */
export function useSwissTime(): (time: string) => string {
  const locale = `${useLanguage()}-CH`;
  return (time) => new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
}
