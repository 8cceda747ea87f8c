export { storableText } from './fields.ts';
export { type Profile, type ProfileRow, readProfile } from './profile.ts';
export { type ProfileSecrets, profileSecrets } from './secrets.ts';
export { type ClaimPath, type ProfileSettings, profileSettings } from './settings.ts';
export { tlsOf, webhookRequest } from './webhook-request.ts';
