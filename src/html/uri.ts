// The grammar of java.net.URI: RFC 2396, with IPv6 addresses, an empty authority, and characters beyond ASCII.

const PARTS = /^(?:(?<scheme>[^:/?#]*):)?(?<body>[^#]*)(?:#(?<fragment>.*))?$/s;
const HIERARCHY = /^(?:\/\/(?<authority>[^/?]*))?(?<path>[^?]*)/;
const IPV6_AUTHORITY = /^(?:(?<user>[^@[\]]*)@)?\[(?<address>[\da-f:.]+)(?:%[\w.]+)?\](?::\d*)?$/i;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;

/** What is allowed nowhere: controls, spaces, some punctuation, a second `#`, and a `%` that begins no escape. */
const ILLEGAL = /[\p{Cc}\p{Z}"#<>\\^`{|}]|%(?![\da-fA-F]{2})/u;
const BRACKET = /[[\]]/;

/** Whether `new java.net.URI(text)` succeeds. */
export function isValidUri(text: string): boolean {
  const { scheme, body = '', fragment = '' } = PARTS.exec(text)?.groups ?? {};
  if (ILLEGAL.test(fragment)) return false;
  if (scheme !== undefined) {
    if (!SCHEME.test(scheme)) return false;
    if (!body.startsWith('/')) return body !== '' && !ILLEGAL.test(body);
  }
  if (body === '//') return text.endsWith(`#${fragment}`);
  const { authority, path = '' } = HIERARCHY.exec(body)?.groups ?? {};
  if (BRACKET.test(path)) return false;
  if (authority === undefined || !BRACKET.test(authority)) return !ILLEGAL.test(body);
  return isIpv6Authority(authority) && !ILLEGAL.test(body.slice('//'.length + authority.length));
}

function isIpv6Authority(authority: string): boolean {
  const { user = '', address } = IPV6_AUTHORITY.exec(authority)?.groups ?? {};
  return address !== undefined && !ILLEGAL.test(user) && URL.canParse(`http://[${address}]`);
}
