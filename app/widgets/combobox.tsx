import { useEffect, useId, useState, type ComponentProps, type ReactNode } from 'react';
import { launch } from '../client/session';
import { OptionRow } from './option-row';

export interface Choice {
  readonly key: string | number;
  readonly content: ReactNode;
  readonly run: () => void;
}

interface Options {
  readonly text: string;
  readonly onText: (text: string) => void;
  readonly choices: readonly Choice[];
  /** What Enter takes at a position. The choices on screen may lag behind the typing. */
  readonly currentAt: (position: number) => Promise<Choice | undefined>;
  readonly onChoose: (choice: Choice) => void;
}

/** A text field that keeps the focus, while the arrow keys move through a list of choices. */
export function useCombobox({ text, onText, choices, currentAt, onChoose }: Options) {
  const id = useId();
  const [wanted, setCursor] = useState(0);
  const count = Math.max(1, choices.length);
  const cursor = Math.min(wanted, count - 1);
  useEffect(() => {
    document.getElementById(`${id}-${cursor}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, cursor]);

  const field: ComponentProps<'input'> = {
    role: 'combobox',
    'aria-autocomplete': 'list',
    'aria-expanded': choices.length > 0,
    'aria-controls': id,
    'aria-activedescendant': choices.length > 0 ? `${id}-${cursor}` : undefined,
    autoComplete: 'off',
    spellCheck: false,
    value: text,
    onChange({ target }) {
      onText(target.value);
      setCursor(0);
    },
    onKeyDown(event) {
      if (event.nativeEvent.isComposing) return;
      if (event.key === 'ArrowDown') setCursor((cursor + 1) % count);
      else if (event.key === 'ArrowUp') setCursor((cursor || count) - 1);
      else if (event.key === 'Enter') launch(currentAt(cursor).then((it) => it && onChoose(it)));
      else return;
      event.preventDefault();
    },
  };
  const list = (label: string) => (
    <div id={id} role="listbox" aria-label={label} tabIndex={-1} hidden={choices.length === 0}>
      {choices.map((choice, index) => (
        <OptionRow
          key={choice.key}
          id={`${id}-${index}`}
          isSelected={index === cursor}
          onChoose={() => onChoose(choice)}
        >
          {choice.content}
        </OptionRow>
      ))}
    </div>
  );
  return { field, list };
}
