export { listen } from './listen.ts';
export { createRegistry, reportUp, serveOperations } from './operations-server.ts';
export { runService } from './run-service.ts';
