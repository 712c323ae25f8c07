import { showSaveDialog } from '../saving/saving';

export async function save(): Promise<void> {
  showSaveDialog();
}
