import { LANGUAGES, LOOKUP_LIMITS } from '@casebridge/spiges';
import { z } from 'zod';
import { timestamp } from '../plumbing/http/schemas.ts';

export const tags = ['Catalogues'];

export const kind = z.enum(['icd', 'chop'], 'must be icd or chop');
export const language = z.enum(LANGUAGES, 'must be de, fr, it or en');
const day = z.iso.date('must be a day as YYYY-MM-DD');
// PostgreSQL has no year 0.
const storableDay = day.refine((text) => !text.startsWith('0000'), 'must be in the year 1 or later');

export const editionName = z
  .string()
  .regex(/^(?!sample$)[A-Za-z0-9][\w.-]{0,31}$/, 'must be a year, or a short name other than "sample"')
  .meta({ examples: ['2026'] });

export const validityQuery = z.object({
  validFrom: storableDay.optional().describe('The first day. Required for an edition that has no default.'),
  validTo: storableDay.optional().describe('The last day.'),
});

export const storedEdition = z
  .object({
    kind,
    edition: z.string(),
    language,
    validFrom: day,
    validTo: day.nullable(),
    codeCount: z.int().describe('Headings included.'),
    termCount: z.int().describe('The terms of its alphabetical index; 0 without one.'),
    loadedAt: timestamp,
  })
  .meta({ id: 'CatalogueEdition', description: 'One loaded edition in one language.' });

export const loadedEdition = storedEdition
  .extend({ warnings: z.array(z.string()).describe('The file is loaded, but may not be the whole or the right one.') })
  .describe('The edition as it now stands.');

export const loadedIndex = loadedEdition
  .extend({
    droppedCount: z.int().describe('Terms that are not searched, since the edition lacks a code of theirs.'),
    subdividedCount: z.int().describe('Terms that lead to the subdivisions of their code.'),
  })
  .describe('The edition as it now stands, and how the index fits it.');

/** A form with an unfilled field sends `date=`. */
function blankAsAbsent<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> {
  return z.preprocess((input) => (input === '' ? undefined : input), schema.optional()).optional();
}

export const editionQuery = z.object({
  date: blankAsAbsent(day).describe("The case's discharge, else its admission; picks the edition. Today when absent."),
  language: blankAsAbsent(language).describe('`de` when absent. Falls back to a language that is loaded.'),
});

export const searchQuery = editionQuery.extend({
  q: z
    .string()
    .max(500)
    .default('')
    .meta({
      description: 'A code, or words in any order. Blank lists the top level.',
      examples: ['vorderwand infarkt'],
    }),
  limit: z.coerce.number().int().min(1).max(200).default(20),
  context: blankAsAbsent(z.enum(['obstetric', 'neonatal'], 'must be obstetric or neonatal')).describe(
    'The kind of case, whose own codes then lead the general ones.',
  ),
});

export const givenCode = z.string().max(LOOKUP_LIMITS.codeLength);

const edition = z.object({
  edition: z.string(),
  language,
  sample: z.boolean().describe('The built-in sample, which answers where no loaded edition covers the date.'),
  indexed: z.boolean().optional().describe('An alphabetical index is loaded, so dagger codes are known.'),
});

const summary = z.object({
  code: z.string().describe('As the XML spells it.'),
  title: z.string(),
  codable: z.boolean(),
});

const ageLimit = z.object({ unit: z.enum(['days', 'years']), value: z.int() });

const mark = z.enum(['*', '!']).optional();

const facts = summary.extend({
  mark,
  dagger: z.literal(true).optional().describe('The index writes it with a dagger in every term.'),
  sex: z.enum(['male', 'female']).optional(),
  minAge: ageLimit.optional(),
  maxAge: ageLimit.optional(),
  lateral: z.boolean().optional().describe('The side must be given.'),
  supplementary: z.boolean().optional().describe('Only to be used beside another code.'),
});

const notes = z.array(
  z.object({ kind: z.enum(['inclusion', 'exclusion', 'codeAlso', 'note', 'description']), text: z.string() }),
);

const match = summary.extend({
  term: z.string().optional().describe('The term of the index, or the inclusion note, that matched.'),
  companions: z
    .array(summary.extend({ mark }))
    .optional()
    .describe('The codes that the index gives beside this one. One with a mark names this one in `diagnose_zusatz`.'),
});

export const searchResponse = z.object({ items: z.array(match), edition }).describe('Best match first.');

export const codeDetail = facts
  .extend({
    notes,
    parents: z.array(summary.extend({ notes })).describe('From the top down. Their notes apply too.'),
    children: z.array(summary),
    edition,
  })
  .meta({ id: 'CatalogueCode', description: 'The code and its place in the hierarchy.' });

const givenCodes = z.array(givenCode).max(LOOKUP_LIMITS.codes).default([]);

export const lookupRequest = z
  .object({
    dates: z.array(day.nullable()).max(LOOKUP_LIMITS.dates).default([null]).describe('`null` stands for today.'),
    language: language.optional(),
    icd: givenCodes,
    chop: givenCodes,
  })
  .meta({ examples: [{ dates: ['2026-05-08'], language: 'de', icd: ['K358'], chop: ['4701'] }] });

const editionLookups = z.array(
  edition.extend({
    dates: z.array(z.string().nullable()).describe('Those of the dates that this edition serves.'),
    codes: z.array(facts).describe('Those of the codes that it holds.'),
  }),
);

export const lookupResponse = z
  .object({ icd: editionLookups, chop: editionLookups })
  .describe('The codes, once for each edition that one of the dates picks.');
