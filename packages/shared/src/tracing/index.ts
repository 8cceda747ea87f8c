import { readSetting, readSettings } from '../config/index.ts';
import type { Logger } from '../logging/index.ts';
import type { Tracer } from './tracer.ts';

export type { Span, Tracer } from './tracer.ts';

type Environment = Record<string, string | undefined>;

/** Nothing, and no library loaded, unless the environment names a collector. */
export async function startTracing(service: string, env: Environment, log: Logger): Promise<Tracer | undefined> {
  const given = (name: string): string | undefined => readSetting(name, env)?.trim().toLowerCase();
  if (given('OTEL_SDK_DISABLED') === 'true' || given('OTEL_TRACES_EXPORTER') === 'none') return undefined;
  if (!['OTEL_TRACES_EXPORTER', 'OTEL_EXPORTER_OTLP_ENDPOINT', 'OTEL_EXPORTER_OTLP_TRACES_ENDPOINT'].some(given)) {
    return undefined;
  }
  // The setting for traces outranks the general one, which may well say grpc for other programs.
  const overruled = given('OTEL_EXPORTER_OTLP_TRACES_PROTOCOL') && { OTEL_EXPORTER_OTLP_PROTOCOL: undefined };
  const { tracingSettings } = await import('./settings.ts');
  const settings = readSettings(tracingSettings, { ...env, ...overruled });
  const { createTracer } = await import('./tracer.ts');
  return createTracer(service, settings, log);
}
