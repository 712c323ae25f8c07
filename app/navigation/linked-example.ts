import { openExample } from '../project/sources';
import { EXAMPLES } from '../shell/examples';
import { placeIn } from './place';

/** A link into an example opens it. Any other waits until the user opens its file. */
export function openLinkedExample(): void {
  const file = placeIn(location.hash)?.file;
  const example = EXAMPLES.find((each) => each.file === file);
  if (example) openExample(example);
}
