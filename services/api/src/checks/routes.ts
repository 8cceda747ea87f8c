import { BLOCK_NAMES } from '@casebridge/spiges';
import { GROUPS, OMISSION_REASONS } from '@casebridge/spiges/checks';
import { z } from 'zod';
import type { Library } from '../catalogues/library.ts';
import { language, tags } from '../catalogues/schemas.ts';
import { partnerOf } from '../plumbing/auth/caller.ts';
import { DOCUMENT_BODY_LIMIT, spigesXml } from '../plumbing/http/document-field.ts';
import { sendJson } from '../plumbing/http/send-json.ts';
import type { App } from '../plumbing/http/server.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { EXAMPLE_DOCUMENT } from '../plumbing/openapi/example-document.ts';
import { checkDocument } from './check-document.ts';

const checkRequest = z
  .object({
    data: spigesXml,
    language: language.nullish().describe('Of the messages; `en` when absent.'),
    fullSubmission: z.boolean().nullish().describe('Also run the rules that ask for costs and invoices.'),
  })
  .meta({ examples: [{ data: EXAMPLE_DOCUMENT }] });

const remark = z.object({
  rule: z.union([z.int(), z.string()]).describe("The federal rule's number, or the name of a check of our own."),
  severity: z.enum(['error', 'warning']),
  message: z.string(),
  meant: z.string().optional().describe('The name that a misspelt one most likely stands for.'),
});

const finding = remark
  .extend({
    group: z.enum(GROUPS),
    field: z.object({
      block: z.enum(BLOCK_NAMES),
      index: z.int().optional().describe('From 0, by rank. Absent when something must be added.'),
      surgeon: z.int().optional(),
      element: z
        .string()
        .optional()
        .describe('The `Fall`, or an element that is no block; `block` is then the nearest.'),
      attribute: z.string().optional(),
    }),
  })
  .meta({ id: 'Finding' });

const notChecked = z.array(
  z.object({ reason: z.enum(OMISSION_REASONS), message: z.string() }).meta({ id: 'Omission' }),
);

const checkResponse = z
  .object({
    cases: z.array(z.object({ fallId: z.string(), burnr: z.string(), findings: z.array(finding), notChecked })),
    findings: z
      .array(remark.extend({ element: z.string(), attribute: z.string().optional(), line: z.int() }))
      .describe('About what lies outside every case.'),
    notChecked: notChecked.describe('What was left out in every case.'),
  })
  .describe("Every case in the document's order, with its errors before its warnings.");

export function checkRoutes(app: App, parts: { offload: Offload; library: Library }): void {
  app.post(
    '/api/v1/coding/check',
    {
      config: { access: 'partner', rateLimited: true },
      bodyLimit: DOCUMENT_BODY_LIMIT,
      schema: {
        operationId: 'checkDocument',
        tags,
        summary: 'Check a document against the format and the federal plausibility rules',
        description: 'Stores nothing. A code is called unknown only if a loaded edition covers the date of its case.',
        body: checkRequest,
        response: { 200: checkResponse },
      },
    },
    async (request, reply) => {
      const { data, language, fullSubmission } = request.body;
      const { mutedRules } = partnerOf(request).profile;
      const options = { language: language ?? 'en', fullSubmission: fullSubmission ?? false, mutedRules };
      return sendJson(reply, await checkDocument(parts, data, options));
    },
  );
}
