export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Applies replacements that do not overlap; their positions all refer to the text as given. */
export function splice(text: string, splices: readonly Splice[]): string {
  let result = '';
  let copied = 0;
  for (const change of splices.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(copied, change.start) + change.text;
    copied = change.end;
  }
  return result + text.slice(copied);
}
