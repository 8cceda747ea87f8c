export { type RotationProgress, rotateKeys } from './rotate-keys.ts';
