type Preference = 'language' | 'theme' | 'signedIn';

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

export function restoreTheme(): void {
  document.documentElement.dataset.theme = readPreference('theme') ?? 'system';
}

export function switchTheme(): void {
  const { dataset } = document.documentElement;
  const isDark =
    dataset.theme === 'system' ? matchMedia('(prefers-color-scheme: dark)').matches : dataset.theme === 'dark';
  dataset.theme = isDark ? 'light' : 'dark';
  writePreference('theme', dataset.theme);
}
