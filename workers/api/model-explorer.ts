import type { LiteralValue } from '../owl/model';
import { addTo } from '../runtime/grouping';
import { functionalText } from '../syntax/functional/write-functional';
import type { CounterModel, Edge } from '../why-not/interpretation';
import { mostSpecificFirst } from './members';
import type { Reasoning } from './reasoning';
import type { ElementView, ModelRecord, ModelView } from './types-debugging';
import type { Views } from './views';

/** How many elements a view starts with, and gains at most by one expansion. */
const HANDFUL = 12;

/** Shows a counter-model from its witness outwards. */
export class ModelExplorer {
  private readonly edges: Edge[];
  private readonly successors = new Map<number, number[]>();
  private readonly predecessors = new Map<number, number[]>();
  private readonly shown = new Set<number>();

  constructor(
    private readonly model: CounterModel,
    private readonly reasoning: Reasoning,
    private readonly views: Views,
  ) {
    this.edges = model.edges.filter((edge) => !edge.implied);
    for (const { from, to } of this.edges) {
      addTo(this.successors, from, to);
      addTo(this.predecessors, to, from);
    }
    this.shown.add(model.witness);
    for (const element of this.shown) this.reveal(element, HANDFUL);
  }

  expand(element: number): void {
    if (this.shown.has(element)) this.reveal(element, this.shown.size + HANDFUL);
  }

  view(): ModelView {
    const { model, shown, views } = this;
    const between = this.edges.filter(({ from, to }) => shown.has(from) && shown.has(to));
    return {
      witness: model.witness,
      whole: model.whole,
      totalElements: model.elements.length,
      elements: [...shown].map((id) => this.elementView(id)),
      edges: between.map(({ from, property, to }) => ({
        from,
        property: views.entity(property),
        to,
      })),
    };
  }

  record(): ModelRecord {
    const { witness, whole, elements, edges } = this.model;
    return {
      witness,
      whole,
      elements: elements.map(({ classes, individuals, values, repeats }, id) => ({
        id,
        classes: classes.map(({ iri }) => iri),
        individuals: individuals.map(({ iri }) => iri),
        values: values.map(({ property, value }) => ({
          property: property.iri,
          value: functionalText(this.intern(value)),
        })),
        repeats,
      })),
      edges: edges.map(({ from, property, to }) => ({ from, property: property.iri, to })),
    };
  }

  private hiddenNeighboursOf(element: number): number[] {
    const neighbours = [this.successors, this.predecessors].flatMap((by) => by.get(element) ?? []);
    return [...new Set(neighbours)].filter((neighbour) => !this.shown.has(neighbour));
  }

  private reveal(element: number, maxShown: number): void {
    const room = Math.max(0, maxShown - this.shown.size);
    for (const hidden of this.hiddenNeighboursOf(element).slice(0, room)) this.shown.add(hidden);
  }

  private elementView(id: number): ElementView {
    const { views } = this;
    const { classes, individuals, values, repeats } = this.model.elements[id];
    const taxonomy = this.reasoning.taxonomyOf('Class');
    const { ordered, specificCount } = mostSpecificFirst(views.sortedByLabel(classes), taxonomy);
    return {
      id,
      classes: ordered.map((each) => views.entity(each)),
      specificCount,
      individuals: individuals.flatMap((each) =>
        each.kind === 'NamedIndividual' ? views.entity(each) : [],
      ),
      values: values.map(({ property, value }) => ({
        property: views.entity(property),
        value: views.text(this.intern(value)),
      })),
      repeats: repeats ?? null,
      hiddenNeighbours: this.hiddenNeighboursOf(id).length,
    };
  }

  private intern({ text, datatype, language }: LiteralValue) {
    return this.views.terms.literal(text, datatype, language);
  }
}
