import { z } from 'zod';

const endpoint = z.url({ protocol: /^https?$/, error: 'expected an http or https address' }).optional();
const protocol = z
  .enum(['http/protobuf', 'http/json'])
  .optional()
  .describe('It is the encoding; gRPC is not supported.');
const headers = z.string().optional().describe('It lists the headers for the collector, as name=value.');
const count = z.coerce.number().int().positive().optional().describe('It tunes the batches in which spans are sent.');

// The exporter reads the other standard settings itself: timeout, compression and certificates.
export const tracingSettings = z.object({
  OTEL_TRACES_EXPORTER: z.literal('otlp').optional().describe('It is otlp, or none.'),
  OTEL_EXPORTER_OTLP_ENDPOINT: endpoint.describe("It is the collector's address, such as http://collector:4318."),
  OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: endpoint.describe('It is the whole address to which spans are sent.'),
  OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
  OTEL_EXPORTER_OTLP_TRACES_PROTOCOL: protocol,
  OTEL_EXPORTER_OTLP_HEADERS: headers,
  OTEL_EXPORTER_OTLP_TRACES_HEADERS: headers,
  OTEL_TRACES_SAMPLER: z
    .string()
    .regex(/^(parentbased_)?(always_on|always_off|traceidratio)$/, 'expected always_on, always_off or traceidratio')
    .default('parentbased_always_on')
    .describe("With parentbased_ in front, the caller's decision counts."),
  OTEL_TRACES_SAMPLER_ARG: z.coerce.number().min(0).max(1).default(1).describe('It is the share of traces kept.'),
  OTEL_BSP_SCHEDULE_DELAY: count,
  OTEL_BSP_EXPORT_TIMEOUT: count,
  OTEL_BSP_MAX_QUEUE_SIZE: count,
  OTEL_BSP_MAX_EXPORT_BATCH_SIZE: count,
});

export type TracingSettings = z.output<typeof tracingSettings>;
