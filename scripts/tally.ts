export interface Tally {
  passed: number;
  /** The path of each test that failed. */
  failed: string[];
  /** The path of each test that was skipped, with its reason. */
  skipped: string[];
}

interface Point {
  name: string;
  ok: boolean;
  skipReason: string | undefined;
  /** Undefined for a plain assertion. */
  children: Point[] | undefined;
}

const POINT = /^( *)(not )?ok\b(?: \d+)?(?: -)? ?(.*?)(?:(?<!\\)# (?:(SKIP|TODO)\b ?(.*)|time=\S+))?$/;
const INDENT = 4;

/** Counts tests, not assertions: a test is a subtest that holds no further subtests. */
export function tally(tap: string): Tally {
  const result: Tally = { passed: 0, failed: [], skipped: [] };
  for (const file of parse(tap)) count(file, [], result);
  return result;
}

export function summaryLine({ passed, failed, skipped }: Tally): string {
  return `${passed} passed, ${failed.length} failed${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`;
}

function count({ name, ok, skipReason, children = [] }: Point, parents: string[], result: Tally): void {
  const path = [...parents, name];
  if (skipReason !== undefined) {
    // Tests that --grep or --only left out were not asked for.
    if (!skipReason.startsWith('filter:'))
      result.skipped.push(`${path.join(' > ')}: ${skipReason || 'no reason given'}`);
    return;
  }
  const inner = children.filter((child) => child.children || child.skipReason !== undefined);
  const failuresBefore = result.failed.length;
  for (const child of inner) count(child, path, result);
  if (!ok && result.failed.length === failuresBefore) result.failed.push(path.join(' > '));
  else if (ok && inner.length === 0) result.passed++;
}

/** A subtest's lines come, indented, before the point that closes it. */
function parse(tap: string): Point[] {
  const open: (Point[] | undefined)[] = [[]];
  let diagnosticsEnd: string | undefined;
  for (const line of tap.split('\n')) {
    if (diagnosticsEnd !== undefined) {
      if (line === diagnosticsEnd) diagnosticsEnd = undefined;
    } else if (/^ +---$/.test(line)) {
      diagnosticsEnd = line.replace('---', '...');
    } else if (/^ *1\.\.\d+/.test(line)) {
      open[line.search(/\S/) / INDENT] ??= [];
    } else {
      const [, indent, not, name = '', directive, reason] = POINT.exec(line) ?? [];
      if (indent === undefined) continue;
      const depth = indent.length / INDENT;
      const [children] = open.splice(depth + 1);
      open[depth] ??= [];
      open[depth].push({ name: name.trim(), ok: !not, skipReason: directive && reason, children });
    }
  }
  return open[0] ?? [];
}
