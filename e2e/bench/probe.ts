export type Probe = ReturnType<typeof createProbe>;

/**
 * Acts as a user and holds the stopwatch inside the page, so that no time of the test driver
 * counts. It is sent there as text, and so can use nothing from outside itself.
 */
export function createProbe(timeoutMs: number) {
  const REASONER = '[aria-label="Reasoner"]';
  const PANE = 'section[aria-label="Explanation"]';
  const SEARCH = `${PANE} [aria-label="Search"]`;
  /** How long the user lets further results and the graph come before going on. */
  const PATIENCE_MS = 500;

  let longestTaskMs = 0;
  new PerformanceObserver((tasks) => {
    for (const task of tasks.getEntries()) longestTaskMs = Math.max(longestTaskMs, task.duration);
  }).observe({ type: 'longtask' });

  const find = (selector: string) => document.querySelector<HTMLElement>(selector);
  const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
  const numberIn = (element: Element | null) => Number(element?.textContent.replace(/\D/g, ''));
  const found = () => numberIn(find(`${SEARCH} strong`));
  const button = (text: string) =>
    [...document.querySelectorAll<HTMLElement>(`${PANE} button`)].find(
      (each) => each.textContent.trim() === text,
    );

  /** Resolves with the first truthy value, or with undefined once the time is up. */
  function watch<Value>(look: () => Value, limitMs: number): Promise<Value | undefined> {
    return new Promise((resolve) => {
      const end = (value?: Value) => {
        observer.disconnect();
        clearTimeout(timer);
        resolve(value);
      };
      const check = () => {
        const value = look();
        if (value) end(value);
      };
      const observer = new MutationObserver(check);
      const timer = setTimeout(end, limitMs);
      observer.observe(document.body, { subtree: true, childList: true, attributes: true });
      check();
    });
  }

  /** Resolves once the frame that holds the element has been drawn. */
  async function drawn(what: string, look: () => HTMLElement | false | null | undefined) {
    const element = await watch(look, timeoutMs);
    if (!element) throw new Error(`${what} did not appear. ${document.body.innerText.slice(-300)}`);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return element;
  }

  async function clickForFirst(control: HTMLElement, name: string) {
    const card = () => find(`${PANE} article[aria-label="${name} 1"]`);
    const old = card();
    const start = performance.now();
    control.click();
    const first = await drawn(name, () => card() !== old && card());
    const ms = performance.now() - start;
    await watch(() => !find(`${PANE} [aria-busy="true"]`), PATIENCE_MS);
    const axioms = Number(/(\d+) axioms?/.exec(first.querySelector('.muted')!.textContent)?.[1]);
    return { ms, axioms };
  }

  /** Searches on whenever the search pauses. Returns the results per second. */
  async function searchFor(ms: number): Promise<number> {
    const [start, before] = [performance.now(), found()];
    while (performance.now() - start < ms) {
      button('Find all')?.click();
      await sleep(20);
    }
    return ((found() - before) * 1000) / (performance.now() - start);
  }

  return {
    searchFor,
    longestTaskMs: () => longestTaskMs,

    async opening() {
      const start = performance.now();
      await drawn('The ontology', () => find(REASONER));
      const openMs = performance.now() - start;
      const verdict = await drawn('The verdict', () =>
        find(`${REASONER}[aria-busy="false"] .verdict`),
      );
      const classifyMs = performance.now() - start - openMs;
      return { openMs, classifyMs, verdict: verdict.textContent.trim() };
    },

    async explain(query: string) {
      const field = find('#ask')!;
      // React ignores a value that is assigned to the element itself.
      Reflect.set(HTMLInputElement.prototype, 'value', query, field);
      field.dispatchEvent(new Event('input', { bubbles: true }));
      const answer = await drawn('The Answer button', () => find('button[aria-label="Answer"]'));
      return clickForFirst(answer, 'Justification');
    },

    /** For the query last explained. */
    diagnose: () => clickForFirst(button('Repair')!, 'Repair'),

    /** The time from a click on Stop until the search is shown to have stopped. */
    async stop(): Promise<number> {
      button('Find all')?.click();
      const control = await drawn('The Stop button', () => button('Stop'));
      const start = performance.now();
      control.click();
      await drawn('The end of the search', () => find(`${SEARCH}[aria-busy="false"]`));
      return performance.now() - start;
    },
  };
}
