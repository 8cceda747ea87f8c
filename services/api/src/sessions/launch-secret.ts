import { hash, timingSafeEqual } from 'node:crypto';
import { freshBytes } from '@casebridge/shared/crypto';
import { isoSeconds } from '@casebridge/shared/outbox';

export interface Link {
  sessionId: string;
  launch: string;
  expiresAt: Date;
}

export function newLaunchSecret(): { launch: string; launchHash: Buffer } {
  const launch = freshBytes(32).toString('base64url');
  return { launch, launchHash: hash('sha256', launch, 'buffer') };
}

export function matchesLaunch(launch: string, launchHash: Buffer): boolean {
  return timingSafeEqual(hash('sha256', launch, 'buffer'), launchHash);
}

/** The secret goes in the fragment, which browsers send to no server and so into no access log. */
export function presentLink(
  publicUrl: string,
  { sessionId, launch, expiresAt }: Link,
): { sessionId: string; redirectUrl: string; expiresAt: string } {
  const redirectUrl = `${publicUrl}/spiges/session/${sessionId}/cases#launch=${launch}`;
  return { sessionId, redirectUrl, expiresAt: isoSeconds(expiresAt) };
}
