import type { Notifier } from '@casebridge/shared/queue';
import { z } from 'zod';
import { actorOf } from '../plumbing/auth/caller.ts';
import { idParams, limit, pageOf, pageSchema, uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { generateSecret } from './apply-change.ts';
import { deleteProfile } from './delete.ts';
import { presentProfile } from './present.ts';
import {
  createdProfile,
  ifMatch,
  integrationProfile,
  matchedVersion,
  newProfile,
  PROFILES,
  profilePatch,
} from './schemas.ts';
import { changeProfile, createProfile, getProfile, listProfiles, type ProfileParts } from './store.ts';

const tags = ['Profiles'];

export function profileRoutes(app: App, parts: ProfileParts & { notifier: Notifier }): void {
  const { db, keys, notifier } = parts;

  app.post(
    PROFILES,
    {
      config: { access: 'operator', errors: ['CONFLICT'] },
      schema: {
        operationId: 'createProfile',
        tags,
        summary: 'Register a partner',
        description: 'Only `name` and `oidcIssuerUri` are required; `IntegrationProfile` shows the defaults.',
        body: newProfile,
        response: { 201: createdProfile },
      },
    },
    async (request, reply) => {
      const given = request.body.webhookSecret;
      const webhookSecret = given ?? generateSecret();
      const row = await createProfile(parts, actorOf(request), { ...request.body, webhookSecret });
      reply.code(201).header('etag', `"${row.version}"`);
      return { ...presentProfile(keys, row), webhookSecret: given ? undefined : webhookSecret };
    },
  );

  app.get(
    PROFILES,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listProfiles',
        tags,
        summary: 'List the partners',
        querystring: z.object({ limit, cursor: uuid.optional() }),
        response: { 200: pageSchema(integrationProfile) },
      },
    },
    async ({ query }) =>
      pageOf(
        await listProfiles(db, query),
        query.limit,
        (row) => row.id,
        (row) => presentProfile(keys, row),
      ),
  );

  app.get(
    `${PROFILES}/:id`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'getProfile',
        tags,
        summary: 'Read a profile',
        params: idParams,
        response: { 200: integrationProfile },
      },
    },
    async (request, reply) => {
      const row = await getProfile(db, request.params.id);
      reply.header('etag', `"${row.version}"`);
      return presentProfile(keys, row);
    },
  );

  app.patch(
    `${PROFILES}/:id`,
    {
      config: { access: 'operator', errors: ['CONFLICT', 'STALE_PROFILE'] },
      schema: {
        operationId: 'changeProfile',
        tags,
        summary: 'Change a profile, or pause its deliveries',
        description: 'Only the fields sent change; `null` restores a default. `webhookPaused` holds deliveries back.',
        params: idParams,
        headers: ifMatch,
        body: profilePatch,
        response: { 200: integrationProfile },
      },
    },
    async (request, reply) => {
      const { id } = request.params;
      const expectedVersion = matchedVersion(request.headers) ?? request.body.version ?? undefined;
      const edit = { id, action: 'profile.changed' as const, expectedVersion, change: () => request.body };
      const row = await changeProfile(parts, actorOf(request), edit);
      notifier.wake(id);
      reply.header('etag', `"${row.version}"`);
      return presentProfile(keys, row);
    },
  );

  app.delete(
    `${PROFILES}/:id`,
    {
      config: { access: 'operator', errors: ['CONFLICT'] },
      schema: {
        operationId: 'deleteProfile',
        tags,
        summary: 'Remove a partner',
        description: 'Refused while a result is undelivered. Open sessions are cancelled, without a webhook.',
        params: idParams,
        response: { 204: z.undefined().describe('Removed.') },
      },
    },
    async (request, reply) => {
      await deleteProfile(parts, actorOf(request), request.params.id);
      return reply.code(204).send();
    },
  );
}
