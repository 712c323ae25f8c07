import { registerCommands } from '../commands/commands';
import { registerViewCommands } from '../commands/view-commands';
import { askForUrl } from '../project/open-url';
import { chooseFiles, chooseFolder } from '../project/sources';
import { showSaveDialog } from '../saving/saving';
import { redo, undo } from './history';

export function registerShortcuts(): void {
  registerCommands(
    { title: 'Open files', keys: ['Mod+O'], run: chooseFiles },
    { title: 'Open a folder', run: chooseFolder },
    { title: 'Open a URL', run: askForUrl },
    { title: 'Save', keys: ['Mod+S'], run: showSaveDialog },
    // Text fields have an undo history of their own.
    { title: 'Undo', keys: ['Mod+Z'], scope: 'outside-text', run: undo },
    { title: 'Redo', keys: ['Mod+Shift+Z', 'Mod+Y'], scope: 'outside-text', run: redo },
  );
  registerViewCommands();
}
