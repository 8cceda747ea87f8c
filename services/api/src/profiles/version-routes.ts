import type { Notifier } from '@casebridge/shared/queue';
import { z } from 'zod';
import { actorOf } from '../plumbing/auth/caller.ts';
import { counterPaging, idParams, pageSchema } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { presentProfile } from './present.ts';
import { ifMatch, integrationProfile, matchedVersion, PROFILES, profileVersion } from './schemas.ts';
import { changeProfile, getProfile, type ProfileParts } from './store.ts';
import { listVersions, settingsAt } from './versions.ts';

const tags = ['Profiles'];

export function versionRoutes(app: App, parts: ProfileParts & { notifier: Notifier }): void {
  const { db, keys, notifier } = parts;

  app.get(
    `${PROFILES}/:id/versions`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listProfileVersions',
        tags,
        summary: 'See who changed what in a profile, newest first',
        params: idParams,
        querystring: z.strictObject(counterPaging),
        response: { 200: pageSchema(profileVersion) },
      },
    },
    async ({ params: { id }, query }) => {
      await getProfile(db, id);
      return listVersions(db, id, query);
    },
  );

  app.post(
    `${PROFILES}/:id/versions/:version/restore`,
    {
      config: { access: 'operator', errors: ['CONFLICT', 'STALE_PROFILE'] },
      schema: {
        operationId: 'restoreProfileVersion',
        tags,
        summary: "Put an earlier version's settings back",
        description: 'This makes a new version. Secrets, `enabled` and `webhookPaused` stay as they are.',
        params: idParams.extend({ version: z.coerce.number().int().min(1).max(999_999_999) }),
        headers: ifMatch,
        response: { 200: integrationProfile },
      },
    },
    async (request, reply) => {
      const { id, version } = request.params;
      // The two switches say how things stand today: mending an address must not let a shut-out partner in again.
      const { enabled: _enabled, webhookPaused: _paused, ...settings } = await settingsAt(db, id, version);
      const row = await changeProfile(parts, actorOf(request), {
        id,
        action: 'profile.changed',
        restoredFrom: version,
        expectedVersion: matchedVersion(request.headers),
        change: () => settings,
      });
      notifier.wake(id);
      reply.header('etag', `"${row.version}"`);
      return presentProfile(keys, row);
    },
  );
}
