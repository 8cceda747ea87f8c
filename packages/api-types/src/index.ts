// `npm run typecheck` generates dist/ first. Nothing here exists at run time.
import type { operations } from '../dist/openapi.d.ts';

export type { paths } from '../dist/openapi.d.ts';

type JsonOf<Message> = Message extends { content: { 'application/json': infer Json } } ? Json : never;
type Responses<Id extends keyof operations> = operations[Id]['responses'];

/** What the route with this `operationId` answers when it succeeds, or with another status. */
export type Answer<Id extends keyof operations, Status extends number = 200 | 201> = JsonOf<
  Responses<Id>[Status & keyof Responses<Id>]
>;

/** The JSON body that the route with this `operationId` takes. */
export type Body<Id extends keyof operations> = JsonOf<NonNullable<operations[Id]['requestBody']>>;
