import { pickEdition } from '@casebridge/spiges/catalogue';

type Edition = Parameters<typeof pickEdition>[0][number];

/** Days as YYYY-MM-DD, both included. Without an edition, only the built-in sample answers. */
interface Stretch {
  from: string;
  to: string;
  days: number;
  edition: string | undefined;
}

const DAY_MS = 86_400_000;

/** Which edition a stay gets on each day of these years, by the rule that the API itself follows. */
export function coverage(editions: Edition[], firstYear: number, lastYear: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (let time = Date.UTC(firstYear, 0, 1); time < Date.UTC(lastYear + 1, 0, 1); time += DAY_MS) {
    const date = new Date(time).toISOString().slice(0, 10);
    const edition = pickEdition(editions, { date, today: date, language: 'de' })?.edition;
    const last = stretches.at(-1);
    if (last && last.edition === edition) Object.assign(last, { to: date, days: last.days + 1 });
    else stretches.push({ from: date, to: date, days: 1, edition });
  }
  return stretches;
}
