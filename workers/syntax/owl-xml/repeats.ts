import { REACH } from '../byte-view';
import { SpanMap } from '../span-map';
import type { TextWindow } from '../text-window';
import type { XmlElement } from '../xml/scan-xml';

/** What the elements with one start tag gave, by their text. Each is looked up as it opens. */
export class Repeats<Value> {
  private readonly values: SpanMap<Value>;
  private readonly endTag: string;
  /** The offset after the first end tag that follows the element that was last looked up. */
  end = 0;

  constructor(
    private readonly window: TextWindow,
    /** They must inherit the same. */
    private readonly first: XmlElement,
  ) {
    this.values = new SpanMap(window.view);
    this.endTag = `</${first.name.written}>`;
  }

  get({ start, language }: XmlElement): Value | undefined {
    const { text, origin } = this.window;
    const from = start - origin;
    const to = text.indexOf(this.endTag, from) + this.endTag.length;
    this.end = origin + to;
    const fits = language === this.first.language && to > from && to - from <= REACH;
    return fits ? this.values.get(from, to) : undefined;
  }

  set({ start, language }: XmlElement, end: number, value: Value): void {
    const { origin } = this.window;
    const fits = language === this.first.language && start >= origin && end - start <= REACH;
    if (fits) this.values.set(start - origin, end - origin, value);
  }
}
