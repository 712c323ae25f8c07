import { expect, test } from 'vitest';
import { webAddress } from './web-address';

test.each(['http://example.org/a#B', 'HTTPS://example.org/é'])('%s is a web address', (text) =>
  expect(webAddress(text).host).toBe('example.org'),
);

test.each([
  'javascript:void(0)',
  'data:text/html,x',
  'file:///a.owl',
  'urn:x:http://example.org',
  '//example.org',
  ' http://example.org',
  'http://example.org/a\nb',
  'http://name:word@example.org/',
  'http://[',
])('%j is none', (text) => expect(webAddress(text)).toBeUndefined());
