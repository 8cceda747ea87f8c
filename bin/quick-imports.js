// Import this before the services.
import { registerHooks } from 'node:module';

// Importing node:http reads all that it exports, and these three load the whole of fetch: over 10 MB in each process.
const http = process.getBuiltinModule('node:http');
for (const name of ['WebSocket', 'CloseEvent', 'MessageEvent']) {
  if (name in http) Object.defineProperty(http, name, { enumerable: false });
}

// For each of drizzle's own imports, Node parses its package.json of 180 KB anew, only to learn that the file is a
// module. That is half of a service's start.
const isWithinDrizzle = (specifier, parent) =>
  /^\..*\.js$/.test(specifier) && /\/node_modules\/drizzle-orm\/.*\.js$/.test(parent ?? '');

registerHooks({
  resolve: (specifier, context, next) =>
    isWithinDrizzle(specifier, context.parentURL)
      ? { url: new URL(specifier, context.parentURL).href, format: 'module', shortCircuit: true }
      : next(specifier, context),
});
