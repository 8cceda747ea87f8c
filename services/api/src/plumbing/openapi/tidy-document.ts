import type { OpenAPIV3_1 } from 'openapi-types';
import { BODY_EXAMPLE } from './describe-route.ts';

type Document = OpenAPIV3_1.Document;
type Operation = OpenAPIV3_1.OperationObject<{ [BODY_EXAMPLE]?: unknown }>;

/** Mends what the generators leave: names, unused schemas, bodies and the descriptions of answers. */
export function tidyDocument(generated: Document): Document {
  const document = withoutInputNames(withoutUnusedSchemas(withoutEndlessMinimums(generated)));
  for (const operation of Object.values(document.paths ?? {}).flatMap((item) => Object.values(item ?? {}))) {
    mendBody(operation as Operation);
    describeAnswers(operation as Operation, document);
  }
  return document;
}

function mendBody(operation: Operation): void {
  const body = operation.requestBody as OpenAPIV3_1.RequestBodyObject | undefined;
  const json = body?.content['application/json'];
  if (!body || !json) return;
  const schema = json.schema as OpenAPIV3_1.SchemaObject;
  body.required = !schema.anyOf?.some((option) => 'type' in option && option.type === 'null');
  if (BODY_EXAMPLE in operation) json.example = operation[BODY_EXAMPLE];
  delete operation[BODY_EXAMPLE];
}

/** An answer with a named schema comes out as "Default Response". */
function describeAnswers({ responses = {} }: Operation, document: Document): void {
  for (const answer of Object.values(responses) as OpenAPIV3_1.ResponseObject[]) {
    if (answer.description !== 'Default Response') continue;
    const [name = ''] = referencesIn(answer);
    answer.description = document.components?.schemas?.[name]?.description ?? answer.description;
  }
}

/** Every named schema is generated twice, as `Name` and `NameInput`, and mostly one of them is used. */
function withoutUnusedSchemas(document: Document): Document {
  const { schemas = {}, ...components } = document.components ?? {};
  const used = new Set(referencesIn([document.paths, document.webhooks]));
  for (const name of used) for (const inner of referencesIn(schemas[name])) used.add(inner);
  const kept = Object.entries(schemas).filter(([name]) => used.has(name));
  return { ...document, components: { ...components, schemas: Object.fromEntries(kept) } };
}

/** zod bounds every integer, and Swagger UI would show -9007199254740991 as its example. */
function withoutEndlessMinimums(document: Document): Document {
  return JSON.parse(JSON.stringify(document, (_key, value) => (value === Number.MIN_SAFE_INTEGER ? undefined : value)));
}

function withoutInputNames(document: Document): Document {
  const schemas = document.components?.schemas ?? {};
  const renamed = JSON.stringify(document).replace(/(["/])(\w+)Input"/g, (match, before: string, name: string) =>
    `${name}Input` in schemas && !(name in schemas) ? `${before}${name}"` : match,
  );
  return JSON.parse(renamed);
}

function referencesIn(value: unknown): string[] {
  return [...JSON.stringify(value).matchAll(/"#\/components\/schemas\/(\w+)"/g)].flatMap((match) => match[1] ?? []);
}
