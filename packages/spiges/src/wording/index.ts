// All languages at once, for servers and commands. A page fetches the one file that it needs.
import type { Language } from '../language.ts';
import de from './de.json' with { type: 'json' };
import en from './en.json' with { type: 'json' };
import fr from './fr.json' with { type: 'json' };
import it from './it.json' with { type: 'json' };
import type { Wording } from './wording.ts';

export const WORDINGS: Readonly<Record<Language, Wording>> = { de, fr, it, en };
