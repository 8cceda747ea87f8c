import {
  type Attributes,
  type Context,
  defaultTextMapGetter,
  defaultTextMapSetter,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api';
import { parseKeyPairsIntoRecord, setGlobalErrorHandler, W3CTraceContextPropagator } from '@opentelemetry/core';
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from '@opentelemetry/resources';
import {
  BatchSpanProcessor,
  ParentBasedSampler,
  type Sampler,
  type SpanExporter,
  TraceIdRatioBasedSampler,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import type { Logger } from '../logging/index.ts';
import type { TracingSettings } from './settings.ts';

/** Headers, of which `traceparent` and `tracestate` are read. */
type Carrier = Record<string, string | string[] | undefined>;

export interface Span {
  /** The headers that make the receiver's work a child of this span. */
  headers: Record<string, string>;
  /** `failure` is a code, never a message. */
  end(attributes: Attributes, failure?: string): void;
}

interface SpanStart {
  kind: 'SERVER' | 'CLIENT';
  /** Who asked for this. */
  parent?: Carrier | null;
  /** The trace to belong to. A parent from another trace becomes a link. */
  within?: Carrier | null;
  startedAt?: number;
}

/** Spans are made by hand, with attributes that we choose: instrumented libraries would record URLs, SQL and messages. */
export interface Tracer {
  start(name: string, options: SpanStart): Span;
  /** Sends what is left. */
  stop(): Promise<void>;
}

const FLUSH_PATIENCE_MS = 2000;

export async function createTracer(service: string, settings: TracingSettings, log: Logger): Promise<Tracer> {
  setGlobalErrorHandler((err) => log.warn({ err, status: (err as { code?: unknown }).code }, 'spans not exported'));
  const processor = new BatchSpanProcessor({
    exporter: await exporterOf(settings),
    scheduledDelayMillis: settings.OTEL_BSP_SCHEDULE_DELAY,
    exportTimeoutMillis: settings.OTEL_BSP_EXPORT_TIMEOUT,
    maxQueueSize: settings.OTEL_BSP_MAX_QUEUE_SIZE,
    maxExportBatchSize: settings.OTEL_BSP_MAX_EXPORT_BATCH_SIZE,
  });
  const resource = defaultResource()
    .merge(resourceFromAttributes({ 'service.name': `casebridge-${service}` }))
    .merge(detectResources({ detectors: [envDetector] }));
  const provider = new TracerProvider({ resource, sampler: samplerOf(settings), spanProcessors: [processor] });
  const tracer = provider.getTracer('casebridge');
  const propagator = new W3CTraceContextPropagator();
  const contextOf = (carrier?: Carrier | null): Context =>
    propagator.extract(ROOT_CONTEXT, carrier ?? {}, defaultTextMapGetter);

  return {
    start(name, { kind, parent, within, startedAt }) {
      const [caller, home] = [parent, within].map((carrier) => trace.getSpanContext(contextOf(carrier)));
      const isAway = home && home.traceId !== caller?.traceId;
      const links = isAway && caller ? [{ context: caller }] : [];
      const options = { kind: SpanKind[kind], startTime: startedAt, links };
      const span = tracer.startSpan(name, options, contextOf(isAway ? within : parent));
      const headers = {};
      propagator.inject(trace.setSpan(ROOT_CONTEXT, span), headers, defaultTextMapSetter);
      return {
        headers,
        end(attributes, failure) {
          span.setAttributes({ ...attributes, 'error.type': failure });
          if (failure) span.setStatus({ code: SpanStatusCode.ERROR });
          span.end();
        },
      };
    },
    stop: () => provider.forceFlush({ timeoutMillis: FLUSH_PATIENCE_MS }).catch(() => log.warn('spans not exported')),
  };
}

async function exporterOf(settings: TracingSettings): Promise<SpanExporter> {
  const isJson = (settings.OTEL_EXPORTER_OTLP_TRACES_PROTOCOL ?? settings.OTEL_EXPORTER_OTLP_PROTOCOL) === 'http/json';
  const { OTLPTraceExporter } = isJson
    ? await import('@opentelemetry/exporter-trace-otlp-http')
    : await import('@opentelemetry/exporter-trace-otlp-proto');
  // Handed over, since they may have come from files.
  const base = settings.OTEL_EXPORTER_OTLP_ENDPOINT?.replace(/\/*$/, '/v1/traces');
  return new OTLPTraceExporter({
    url: settings.OTEL_EXPORTER_OTLP_TRACES_ENDPOINT ?? base,
    headers: {
      ...parseKeyPairsIntoRecord(settings.OTEL_EXPORTER_OTLP_HEADERS),
      ...parseKeyPairsIntoRecord(settings.OTEL_EXPORTER_OTLP_TRACES_HEADERS),
    },
  });
}

function samplerOf({ OTEL_TRACES_SAMPLER: name, OTEL_TRACES_SAMPLER_ARG: share }: TracingSettings): Sampler {
  const root = new TraceIdRatioBasedSampler(name.endsWith('ratio') ? share : Number(name.endsWith('always_on')));
  return name.startsWith('parentbased_') ? new ParentBasedSampler({ root }) : root;
}
