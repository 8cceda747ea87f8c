// Import this before the services. For each of drizzle's own imports, Node parses its package.json of 180 KB anew,
// only to learn that the file is a module. That is half of a service's start.
import { registerHooks } from 'node:module';

const isWithinDrizzle = (specifier, parent) =>
  /^\..*\.js$/.test(specifier) && /\/node_modules\/drizzle-orm\/.*\.js$/.test(parent ?? '');

registerHooks({
  resolve: (specifier, context, next) =>
    isWithinDrizzle(specifier, context.parentURL)
      ? { url: new URL(specifier, context.parentURL).href, format: 'module', shortCircuit: true }
      : next(specifier, context),
});
