type Preference = 'language' | 'theme';

/** Storage may be denied in a frame. A choice then lasts as long as the page. */
export function readPreference(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`casebridge:${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writePreference(name: Preference, value: string): void {
  try {
    localStorage.setItem(`casebridge:${name}`, value);
  } catch {
    // See above.
  }
}
