import { z } from 'zod';
import { certificates, exactText, storableText } from './fields.ts';
import { headers } from './headers.ts';

/** The write-only part of a profile, stored as one ciphertext. */
export const profileSecrets = z.object({
  webhookSecret: exactText(500).min(16).describe('Keys the signature. Made for you and shown once when absent.'),
  nextWebhookSecret: exactText(500).min(16).optional(),
  webhookClientCertificate: certificates.optional().describe('The certificate (PEM) that we show to the receiver.'),
  webhookClientKey: storableText(20_000).optional().describe('The unencrypted key (PEM) of that certificate.'),
  webhookHeaders: headers.optional().describe('Sent with each webhook: Basic authentication, or an API key.'),
  webhookOAuthClientSecret: exactText(1000).optional().describe('The secret of `webhookOAuthClientId`.'),
  oidcClientSecret: exactText(1000).optional().describe('The secret of `oidcClientId`.'),
});

export type ProfileSecrets = z.output<typeof profileSecrets>;
