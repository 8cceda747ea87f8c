import { integerSetting, serviceSettings } from '@casebridge/shared/config';
import { noticeSettings, requireWholeMailSettings } from './notices/settings.ts';

export const workerSettings = serviceSettings
  .extend({
    ...noticeSettings.shape,
    WORKER_CONCURRENCY: integerSetting(1, 1000)
      .default(50)
      .describe('It is how many webhooks one worker sends at a time.'),
    SWEEP_INTERVAL_MS: integerSetting(100, 86_400_000)
      .default(1000)
      .describe('It is how often a worker looks for due deliveries that the queue has not told it of.'),
  })
  .superRefine(requireWholeMailSettings);
