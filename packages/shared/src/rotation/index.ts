export { acceptKeys, checkKeys } from './check-keys.ts';
export { type RotationProgress, rotateKeys } from './rotate-keys.ts';
