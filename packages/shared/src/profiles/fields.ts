import { z } from 'zod';
import { certificatesIn } from '../outbound/index.ts';

/** Text that PostgreSQL stores unchanged: it refuses NUL, and would replace a lone surrogate. */
export function storableText(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .regex(/\S/, 'must not be blank')
    .refine((text) => text.isWellFormed() && !text.includes('\0'), 'must not hold a NUL or a lone surrogate');
}

/** Compared to the letter, so a space that was pasted with it would lock a hospital out and be hard to see. */
export function exactText(maxLength: number): z.ZodString {
  return storableText(maxLength).refine((text) => text === text.trim(), 'must not begin or end with white space');
}

export const httpUrl = storableText(2000).refine((text) => {
  const url = URL.parse(text);
  return /^https?:\/\/\S+$/.test(text) && url && !url.username && !url.password && !url.hash;
}, 'must be an http or https address without user, password or fragment');

// Only these characters, because the value goes into a Content-Security-Policy header. A desktop HIS may have
// a scheme of its own, but the browser's own schemes name no origin.
export const origin = z
  .string()
  .max(300)
  .regex(
    /^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$/,
    'must be an origin such as https://his.example.org or app://his, in lower case and without a path',
  );

export const certificates = storableText(100_000).refine(
  (pem) => !pem.includes('PRIVATE KEY') && certificatesIn(pem).length > 0,
  'must be one or more certificates in PEM form, without a key',
);
