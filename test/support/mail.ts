import { buffer } from 'node:stream/consumers';
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { listenOnLoopback } from './listen.ts';

/** A mail server on loopback that asks for a password. It turns the next `refusals` mails away for the moment. */
export async function startMailServer({ password = 'p@ss/word', tls = undefined } = {}) {
  const mailbox = { received: [], refusals: 0 };
  const smtp = new SMTPServer({
    ...(tls ?? { disabledCommands: ['STARTTLS'], allowInsecureAuth: true }),
    disableReverseLookup: true,
    onAuth: (auth, _session, done) =>
      done(auth.password === password ? null : new Error('No'), { user: auth.username }),
    async onData(stream, { envelope, secure }, done) {
      const raw = await buffer(stream);
      if (mailbox.refusals-- > 0) return done(Object.assign(new Error('Try later'), { responseCode: 451 }));
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mailbox.received.push({ ...(await PostalMime.parse(raw)), recipients, secure });
      done();
    },
  }).on('error', () => {});
  const { port, stop } = await listenOnLoopback(smtp.server);
  const env = (host = '127.0.0.1') => ({
    SMTP_URL: `smtp://casebridge:${encodeURIComponent(password)}@${host}:${port}`,
    NOTICE_MAIL_FROM: 'casebridge@coding.example',
    NOTICE_MAIL_TO: 'ops@coding.example, night@coding.example',
  });
  return Object.assign(mailbox, { env, stop });
}
