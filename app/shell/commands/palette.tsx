import { Search } from 'lucide-react';
import { useState } from 'react';
import { useCombobox, type Choice } from '../../widgets/combobox';
import { isAvailable, keysText, type Command } from '../../widgets/command';
import { Dialog } from '../../widgets/dialog';
import { closeDialog } from '../../widgets/dialog-host';
import { choiceOf, matchAt, useMatches } from '../../widgets/matches';

const ENTITIES_SHOWN = 8;

/** Those in whose title each typed word starts a word. */
function matching(commands: readonly Command[], text: string): Command[] {
  const typed = text.toLowerCase().split(/\s+/);
  return commands
    .filter((command) => {
      const words = command.title.toLowerCase().split(' ');
      return (
        isAvailable(command) && typed.every((part) => words.some((word) => word.startsWith(part)))
      );
    })
    .toSorted((first, second) => first.title.localeCompare(second.title));
}

function commandChoice({ title, keys, run }: Command): Choice {
  const content = (
    <>
      <span className="row-label">{title}</span>
      {keys && <kbd className="push">{keysText(keys[0])}</kbd>}
    </>
  );
  return { key: title, content, run };
}

/** Runs any command, or goes to any entity. */
export function Palette(props: { commands: readonly Command[] }) {
  const [text, setText] = useState('');
  const wanted = text.trim();
  const matches = useMatches(wanted, ENTITIES_SHOWN)?.items ?? [];
  const commands = matching(props.commands, wanted).map(commandChoice);
  const choices = [...commands, ...matches.map(choiceOf)];
  const { field, list } = useCombobox({
    text,
    onText: setText,
    choices,
    currentAt: async (position) =>
      commands.at(position) ?? matchAt(wanted, ENTITIES_SHOWN, position - commands.length),
    onChoose({ run }) {
      closeDialog();
      run();
    },
  });
  return (
    <Dialog title="Commands" className="palette" onCancel={closeDialog}>
      <div className="field">
        <Search />
        <input
          {...field}
          aria-label="Command or name"
          placeholder="Type a command, or a name to go to"
        />
      </div>
      {list('Commands and names')}
      {choices.length === 0 && (
        <p className="empty" role="status">
          No command or name matches.
        </p>
      )}
    </Dialog>
  );
}
