import { REACH } from '../byte-view';
import { SpanMap } from '../span-map';
import type { TextWindow } from '../text-window';
import type { XmlElement } from '../xml/scan-xml';

/** What the elements with one start tag gave, by their text. Each is looked up as it opens. */
export class Repeats<Value> {
  private readonly values: SpanMap<Value>;
  private readonly endTag: string;
  /** The offset after the element that was last found. */
  end = 0;

  constructor(
    private readonly window: TextWindow,
    /** Only elements that inherit the same language as this one are kept. */
    private readonly first: XmlElement,
  ) {
    this.values = new SpanMap(window.view);
    this.endTag = `</${first.name.written}>`;
  }

  get({ start, language }: XmlElement): Value | undefined {
    const { text, origin } = this.window;
    const from = start - origin;
    const distance = text.slice(from, from + REACH).indexOf(this.endTag);
    if (distance < 0 || language !== this.first.language) return undefined;
    const to = from + distance + this.endTag.length;
    this.end = origin + to;
    return this.values.get(from, to);
  }

  set({ start, language }: XmlElement, end: number, value: Value): void {
    const { origin } = this.window;
    const fits = language === this.first.language && start >= origin && end - start <= REACH;
    if (fits) this.values.set(start - origin, end - origin, value);
  }
}
