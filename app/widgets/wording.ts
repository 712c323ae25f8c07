const NUMBERS = new Intl.NumberFormat('en');

export function number(value: number): string {
  return NUMBERS.format(value);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${number(count)} ${count === 1 ? one : many}`;
}

export function duration(ms: number): string {
  return ms < 1000 ? `${Math.max(1, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
}

export function shortcut(key: string): string {
  const commandKey = /Mac|iPad|iPhone/.test(navigator.userAgent) ? '⌘' : 'Ctrl+';
  return commandKey + key;
}

/** A name or a file's name at the start keeps its case. */
export function sentence(text: string): string {
  const opened = text.replace(/^[a-z](?=[a-z'-]*[,:;]?(?: |$))/, (letter) => letter.toUpperCase());
  return opened + (/[.?!]$/.test(text) ? '' : '.');
}

export function place(file: string, line: number | null): string {
  return line === null ? file : `${file}:${line}`;
}
