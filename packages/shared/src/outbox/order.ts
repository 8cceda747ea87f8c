// A lock for each stay would let one large document fill PostgreSQL's table of locks, so stays share this many.
const LANES = 64;

/** The SQL that locks the order of a profile's stays until the commit. `stays` is a table with a column `stay`. */
export function lockLanes(profileId: string, stays: string): string {
  return `select count(pg_advisory_xact_lock(hashtext(${profileId}::text), lane))
          from (select distinct get_byte(stay, 15) % ${LANES} as lane from ${stays} order by lane) as lanes`;
}
