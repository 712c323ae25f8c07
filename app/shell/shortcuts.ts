import { useEffect } from 'react';
import { launch } from '../client/session';
import { ASK_FIELD } from '../explain/ask-box';
import { SEARCH_FIELD } from '../hierarchy/search';
import { chooseFiles } from '../project/sources';
import { redo, undo } from './history';
import { save } from './saving';

function focusField(id: string): void {
  const field = document.getElementById(id);
  if (!(field instanceof HTMLInputElement)) return;
  field.focus();
  field.select();
}

function commandFor(event: KeyboardEvent): (() => void) | undefined {
  // Text fields have an undo history of their own.
  const typing = event.target instanceof Element && event.target.closest('input, .editor-host');
  switch (event.key.toLowerCase()) {
    case 'o':
      return chooseFiles;
    case 's':
      return () => launch(save());
    case 'k':
      return () => focusField(ASK_FIELD);
    case 'p':
      return () => focusField(SEARCH_FIELD);
    case 'z':
      if (typing) return undefined;
      return event.shiftKey ? redo : undo;
    case 'y':
      return typing ? undefined : redo;
    default:
      return undefined;
  }
}

function handleKey(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const command = commandFor(event);
  if (!command || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  event.stopPropagation();
  command();
}

export function useShortcuts(): void {
  useEffect(() => {
    addEventListener('keydown', handleKey, true);
    return () => removeEventListener('keydown', handleKey, true);
  }, []);
}
