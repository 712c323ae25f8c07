// oxlint-disable no-control-regex
const NOT_XML = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Cs}]/u;
const SPECIAL_IN_TEXT = /[&<>\0-\x08\x0B-\x1F\uFFFE\uFFFF\p{Cs}]/gu;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\0-\x1F\uFFFE\uFFFF\p{Cs}]/gu;
const REFERENCES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** These become U+FFFD. */
export const FORBIDDEN_IN_XML = { inText: NOT_XML, inIri: NOT_XML };

const referenceTo = (character: string) => REFERENCES[character] ?? '\uFFFD';

/** With its leading space; nothing if there is no value. */
export function attribute(name: string, value: string | undefined): string {
  if (value === undefined) return '';
  return ` ${name}="${value.replace(SPECIAL_IN_ATTRIBUTE, referenceTo)}"`;
}

export function textElement(name: string, text: string, indent: string, attributes = ''): string {
  return `${indent}<${name}${attributes}>${text.replace(SPECIAL_IN_TEXT, referenceTo)}</${name}>\n`;
}

/** `children` are whole lines. */
export function parentElement(name: string, children: string, indent: string, attributes = '') {
  if (children === '') return `${indent}<${name}${attributes}/>\n`;
  return `${indent}<${name}${attributes}>\n${children}${indent}</${name}>\n`;
}
