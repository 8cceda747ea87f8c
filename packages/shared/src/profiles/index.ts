export { storableText } from './fields.ts';
export {
  DESTINATION,
  destinationOf,
  type Profile,
  type ProfileRow,
  readProfile,
  tlsOf,
  webhookTlsOf,
} from './profile.ts';
export { type ProfileSecrets, profileSecrets } from './secrets.ts';
export { type ClaimPath, type ProfileSettings, profileSettings } from './settings.ts';
export { BodyTooLargeError, fillTemplate, templateNames, type WebhookTemplate, webhookTemplate } from './template.ts';
