/** The address in a text, if it is an http(s) one. Nothing else is ever linked to or fetched. */
export function webAddress(text: string): URL | undefined {
  if (!/^https?:\/\/[^\s\p{Cc}]+$/iu.test(text) || !URL.canParse(text)) return undefined;
  const url = new URL(text);
  return url.username === '' && url.password === '' ? url : undefined;
}
