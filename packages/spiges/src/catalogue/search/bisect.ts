/** The first position below `length` at which `isPast` holds, given that it holds from there on; else `length`. */
export function bisect(length: number, isPast: (position: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
