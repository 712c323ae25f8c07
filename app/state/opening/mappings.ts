/** Adds sets of mappings to the open project. */
import { api, currentSession } from '../../client/session';
import { bytesOf } from '../project/contents';
import { isLoose } from '../project/file-names';
import { pickFiles, type Selection } from '../project/local-files';
import { withCompanions, withSupplied, type ProjectFile } from '../project/project';
import { changeProject, copyOf } from './import-choices';

/** Enough of a file to tell what it is. */
const HEAD_BYTES = 1 << 16;

/** The header of a table is not loaded itself: the table finds it by its name. */
function isHeader({ name }: ProjectFile): boolean {
  return /\.ya?ml$/i.test(name);
}

/** Ontologies may be chosen along with them, and are loaded too. */
export async function chooseMappings(): Promise<void> {
  const selection = await pickFiles();
  if (selection && !(await addIfMappings(selection))) add(selection, []);
}

/** Returns whether the files hold mappings and nothing else. */
export async function addIfMappings(selection: Selection): Promise<boolean> {
  const files = (await selection.list()).filter((file) => !isHeader(file));
  // A worker that has died answers nothing.
  if (files.length === 0 || currentSession().crash !== undefined) return false;
  for (const { name, content } of files) {
    const bytes = await bytesOf(content.slice(0, HEAD_BYTES));
    if (!(await api().holdsMappings({ name, bytes }))) return false;
  }
  // Without the ontology on their other side, any mappings would look harmless.
  add(selection, (await api().loadReport()).alternatives.filter(isLoose));
  return true;
}

function add(selection: Selection, ontologies: readonly string[]): void {
  changeProject(selection.name, async () => {
    const files = await Promise.all((await selection.list()).map(copyOf));
    return async (before, loaded) => {
      let project = withCompanions(before, ontologies);
      for (const file of files) {
        const supplied = await withSupplied(project, loaded, file);
        project = withCompanions(supplied.project, isHeader(file) ? [] : [supplied.path]);
      }
      return project;
    };
  });
}
