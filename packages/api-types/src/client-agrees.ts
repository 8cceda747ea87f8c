// The client installs alone, so it spells out its types. The type checker holds them to the routes' here.
import type { CheckedCase, Session, SessionLink, SessionRequest, WebhookEvent } from '@casebridge/client/source';
import type { Answer, Body } from './index.ts';

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
/** Compiles only if every value that is sent is one that is expected. */
type Fits<Sent extends Expected, Expected> = Sent;

export type Agreements = [
  Fits<Answer<'createSession'>, SessionLink>,
  Fits<Answer<'relaunchSession'>, SessionLink>,
  Fits<Answer<'viewLastSession'>, SessionLink>,
  Fits<Answer<'getSession'>, Session>,
  Fits<Answer<'completeSession'>, Session>,
  Fits<Answer<'cancelSession'>, Session>,
  Fits<Answer<'checkDocument'>['cases'][number], CheckedCase>,
  Fits<keyof SessionRequest, keyof Body<'createSession'>>,
  Fits<Body<'receiveCodingResult'>['event_type'], WebhookEvent['event_type']>,
  Fits<KeysOf<WebhookEvent>, keyof Body<'receiveCodingResult'>>,
];
