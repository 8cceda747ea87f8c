export { headerOf, open, openJson, reseal, seal, sealJson } from './envelope.ts';
export { deriveKey, generateKey, type KeyRing, MissingKeyError, parseKeyRing, type RingKey } from './key-ring.ts';
export { signWebhook } from './sign-webhook.ts';
