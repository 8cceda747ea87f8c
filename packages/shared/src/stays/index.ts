export { hashStays, holdsCase, stayKey, unpackedStays } from './hashes.ts';
