export { headerOf, keyIdOf, open, openJson, opens, reseal, seal, sealJson } from './envelope.ts';
export {
  deriveKey,
  fingerprintOf,
  generateKey,
  type KeyRing,
  MissingKeyError,
  parseKeyRing,
} from './key-ring.ts';
export { freshBytes } from './random.ts';
export { signWebhook } from './sign-webhook.ts';
