import type { Reply } from '@casebridge/shared/outbound';
import type { Profile } from '@casebridge/shared/profiles';
import { redirectTarget } from '@casebridge/shared/webhook';

/** What to do about a receiver that does not take the test event. */
export function remedyFor(reply: Reply, profile: Profile): string {
  const { status } = reply;
  const address = profile.webhookTransport === 'CONNECTOR' ? "the connector's --forward" : 'webhookUrl';
  if (status < 400) {
    const target = redirectTarget(reply);
    return `Redirects are not followed: set ${address} to the final address.${target ? ` This one leads to ${target}` : ''}`;
  }
  if (status === 404 || status === 405) return `Check the path of ${address}, and that it takes a POST.`;
  if (status === 401 || status === 403) return remedyForRefusal(reply, profile);
  return "Look into the receiver's log. It should answer 2xx to an event_type that it does not know, such as webhook.test.";
}

function remedyForRefusal(reply: Reply, profile: Profile): string {
  const challenges = (reply.headers['www-authenticate'] ?? '').replace(/"[^"]*"/g, '');
  const asksFor = (scheme: string): boolean => new RegExp(`(^|,)\\s*(${scheme})(\\s|,|$)`, 'i').test(challenges);
  const own = Object.keys(profile.secrets().webhookHeaders ?? {});
  const makeRoom = 'and give the signature another header with webhookSignatureHeader';

  if (asksFor('Bearer') && profile.webhookOAuthTokenUrl) {
    return 'It refuses our OAuth token. Check the scope or audience in webhookOAuthParameters.';
  }
  if (asksFor('Basic|Bearer') && own.some((name) => /^authorization$/i.test(name))) {
    const wanted = asksFor('Basic') ? 'Basic authentication' : 'a bearer token';
    return `It asks for ${wanted}, and refuses the Authorization in webhookHeaders. Check that.`;
  }
  if (asksFor('Basic')) {
    return `It asks for Basic authentication. Set webhookHeaders to { "Authorization": "Basic <base64 of user:password>" }, ${makeRoom}.`;
  }
  if (asksFor('Bearer')) {
    return `It asks for a bearer token. Set webhookOAuthTokenUrl with its client, or a fixed token in webhookHeaders, ${makeRoom}.`;
  }
  if (asksFor('Negotiate|NTLM|Digest')) {
    return 'It asks for Windows or Digest authentication, which we do not speak. Have it allow Basic, or anonymous calls.';
  }
  const gateway =
    own.length > 0 ? 'Check webhookHeaders too.' : 'A gateway in front of it may want an API key in webhookHeaders.';
  if (profile.webhookSigning === 'NONE') return `It may expect a signature, and webhookSigning is NONE. ${gateway}`;
  return `Check that the receiver has the profile's secret, that it verifies the raw body, and that its clock is right. ${gateway}`;
}
