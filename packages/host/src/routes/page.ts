import { CHALLENGE, LOCKED_DOWN, respond } from './responses';

/** Each page is one document that finds the API from its own address, so any mount path works with no redirect. */
export async function page(name: 'dashboard' | 'signIn'): Promise<Response> {
  const { html, scriptHash, styleHash } = (await import('@kaal/dashboard')).pages[name];
  const allowed = `script-src '${scriptHash}'; style-src '${styleHash}'; connect-src 'self'; img-src data:`;
  const headers = { 'content-security-policy': `${LOCKED_DOWN}; ${allowed}`, ...(name === 'signIn' && CHALLENGE) };
  return respond(html, 'text/html', name === 'signIn' ? 401 : 200, headers);
}
