import type { OpenAPIV3_1 } from 'openapi-types';

type Document = OpenAPIV3_1.Document;

/** Mends what the generators leave: names, unused schemas, and bodies that may be left out. */
export function tidyDocument(generated: Document): Document {
  const document = withoutInputNames(withoutUnusedSchemas(generated));
  for (const operation of Object.values(document.paths ?? {}).flatMap((item) => Object.values(item ?? {}))) {
    const body = (operation as OpenAPIV3_1.OperationObject).requestBody as OpenAPIV3_1.RequestBodyObject | undefined;
    const schema = body?.content['application/json']?.schema as OpenAPIV3_1.SchemaObject | undefined;
    if (body) body.required = !schema?.anyOf?.some((option) => 'type' in option && option.type === 'null');
  }
  return document;
}

/** Every named schema is generated twice, as `Name` and `NameInput`, and mostly one of them is used. */
function withoutUnusedSchemas(document: Document): Document {
  const { schemas = {}, ...components } = document.components ?? {};
  const used = new Set(referencesIn([document.paths, document.webhooks]));
  for (const name of used) for (const inner of referencesIn(schemas[name])) used.add(inner);
  const kept = Object.entries(schemas).filter(([name]) => used.has(name));
  return { ...document, components: { ...components, schemas: Object.fromEntries(kept) } };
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
