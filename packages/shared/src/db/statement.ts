import type { Queryable } from './database.ts';

/**
 * A prepared statement with `:named` parameters, for SQL that reads better as SQL or runs too
 * often to be built and planned each time.
 */
export function statement<Parameters extends object, Row = never>(
  name: string,
  source: string,
): (db: Queryable, parameters: Parameters) => Promise<Row[]> {
  const names: string[] = [];
  const text = source.replace(/(?<![:\w]):([a-z]\w*)/g, (_match, parameter: string) => {
    if (!names.includes(parameter)) names.push(parameter);
    return `$${names.indexOf(parameter) + 1}`;
  });

  return async (db, parameters) => {
    const values = names.map((parameter) => parameters[parameter as keyof Parameters] ?? null);
    const { rows } = await db.$client.query({ name, text, values });
    return rows;
  };
}
