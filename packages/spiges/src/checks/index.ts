export { checkCase } from './check-case.ts';
