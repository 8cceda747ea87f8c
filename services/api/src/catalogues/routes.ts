import type { Database } from '@casebridge/shared/db';
import type { App } from '../http/server.ts';
import type { Offload } from '../offload/offload.ts';

export function catalogueRoutes(_app: App, _parts: { db: Database; offload: Offload }): void {}
