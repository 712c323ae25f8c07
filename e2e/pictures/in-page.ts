/** These functions are sent to the page as text, and so can use nothing from outside themselves. */
import type { Core, EdgeSingular, NodeSingular } from 'cytoscape';

export interface Subject {
  readonly query: string;
  /** A proof comes after the justification of its query, which is then not asked again. */
  readonly kind: 'justification' | 'proof' | 'model';
}

/** Brings the picture on screen, and resolves once it is drawn. */
export async function showPicture(_: unknown, { query, kind }: Subject): Promise<void> {
  const find = (selector: string) => document.querySelector<HTMLElement>(selector);
  const deadline = performance.now() + 60_000;
  const until = async (isThere: () => unknown) => {
    do {
      if (performance.now() > deadline) throw new Error(`no ${kind} of ${query} was drawn`);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));
    } while (!isThere());
  };
  if (kind === 'proof') {
    const tabs = document.querySelectorAll<HTMLElement>('#question-pane [role=tab]');
    [...tabs].find(({ textContent }) => textContent === 'Proof')!.click();
  } else {
    await until(() => find('#question-pane section'));
    const heading = () => find('.question h2')?.textContent;
    const [field, before] = [find('#ask')!, heading()];
    // React ignores a value that is assigned to the element itself.
    Reflect.set(HTMLInputElement.prototype, 'value', query, field);
    field.dispatchEvent(new Event('input', { bubbles: true }));
    await until(() => find('button[aria-label="Answer"]'));
    find('button[aria-label="Answer"]')!.click();
    await until(() => heading() !== before);
    field.blur();
  }
  const title = { justification: 'justification', proof: 'proof', model: 'ounter-example' }[kind];
  await until(() => find(`#question-pane .graph-canvas[aria-busy=false][aria-label*="${title}"]`));
}

export type Scene = ReturnType<typeof readScene>;

/** What Cytoscape has put on the canvas, in pixels, and what the text beside it says. */
export function readScene() {
  const pane = document.querySelector('#question-pane')!;
  const canvas = pane.querySelector('.graph-canvas')!;
  const view: Core = Reflect.get(canvas, '_cyreg').cy;
  const all = (selector: string, within: Element = pane) => [...within.querySelectorAll(selector)];
  const texts = (selector: string, within?: Element) =>
    all(selector, within).map((each) => each.textContent);
  const read = (element: NodeSingular | EdgeSingular) => ({
    text: String(element.style('label')),
    fontSize: element.numericStyle('font-size') * view.zoom(),
    box: element.renderedBoundingBox({
      includeLabels: false,
      includeOverlays: false,
      includeUnderlays: false,
    }),
    labelBox: element.renderedBoundingBox({
      includeNodes: false,
      includeEdges: false,
      includeOverlays: false,
      includeUnderlays: false,
    }),
  });
  const { width, height, right, bottom } = canvas.getBoundingClientRect();
  return {
    pane: { width, height, isOnScreen: right <= innerWidth && bottom <= innerHeight },
    bar: texts('.graph-bar')[0],
    nodes: view.nodes().map(read),
    edges: view.edges().map((edge) => ({
      ...read(edge),
      ends: [edge.source(), edge.target()].map((end) => String(end.style('label'))),
    })),
    size: texts('.card[data-focused=true] .card-heading .muted').at(0),
    axioms: all('.card[data-focused=true] .step').map((row) => texts('.name', row)),
    statements: all('.proof-row .sourced > div > .manchester').map((row) => texts('.name', row)),
    elements: all('.elements > li').map((row) => ({
      title: texts('.element-name', row)[0],
      firstClass: texts('.kind-Class', row).at(0),
    })),
  };
}
