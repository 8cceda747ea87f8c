/** What the demo hospital's server tells its page. */
export interface Overview {
  apiUrl: string;
  samples: string[];
  /** How many of the coming webhooks will be answered with 503. */
  refusalsLeft: number;
  byConnector: boolean;
  stays: StaySummary[];
}

export interface StaySummary {
  sessionId: string;
  instanceId: string;
  /** The file's name. */
  title: string;
  /** Absent when the session was made elsewhere, such as with curl. */
  user?: 'coder' | 'viewer';
  createdAt: string;
  attempts: Attempt[];
  /** The type of the event that was taken. */
  outcome?: string;
}

/** One webhook request whose signature verified. */
export interface Attempt {
  at: string;
  answered: 200 | 409 | 503;
  idempotencyKey: string;
  authorization: string;
  duplicate: boolean;
}

export interface StayDetail extends StaySummary {
  /** The webhook's body, less `result_data`. */
  event?: object;
  /** Absent without an original and a result to compare, or when they differ too much. */
  changes?: ChangedLine[][];
}

export interface ChangedLine {
  kind: 'same' | 'removed' | 'added';
  number: number;
  parts: { text: string; changed: boolean }[];
}
