// Answers what the page asks of one study, and keeps what a later question can use again.
import type { Study } from '@hassekit/analysis';
import { conceptIfAny, DATA, Overview } from '@hassekit/analysis/internal';
import type { SearchOptions } from '@hassekit/set';
import { findingsOf, type PageFindings } from './findings.js';
import { withGuests } from './guests.js';
import { type OrderChoice, orderFindings, orderOf, orderPicture } from './order.js';
import { nestedPicture, pictureOf } from './picture.js';
import type { Placing } from './places.js';
import type { Answer, Picture, Pins, Settings } from './state.js';

export interface ViewQuestion {
  readonly settings: Settings;
  readonly pins: Pins;
  readonly kept?: Pins;
}

/** The value for the last key that was asked. */
class Latest<V> {
  #known: { key: string; value: V } | undefined;

  of(key: unknown, make: () => V): V {
    const text = JSON.stringify(key);
    if (this.#known?.key !== text) this.#known = { key: text, value: make() };
    return this.#known.value;
  }
}

export class Analyst {
  #whole: { overview: Overview; findings: PageFindings } | undefined;
  readonly #part = new Latest<{ study: Study; overview: Overview }>();
  readonly #order = new Latest<{ order: ReturnType<typeof orderOf>; findings: PageFindings }>();

  constructor(
    readonly study: Study,
    readonly search: Omit<SearchOptions, 'limit'>,
  ) {}

  view({ settings, pins, kept }: ViewQuestion): Answer {
    const placing = { layout: settings.layout, pins, kept };
    if (settings.order) return this.#viewOrder(settings.order, placing);
    if (!this.#whole) {
      const overview = this.#overviewOf(this.study);
      this.#whole = { overview, findings: findingsOf(this.study, overview) };
    }
    return {
      findings: this.#whole.findings,
      picture: this.#pictureOf(this.#whole.overview, settings, placing),
    };
  }

  #pictureOf(whole: Overview, settings: Settings, placing: Placing): Picture {
    const { drawn: columns, nest, focus, view = 'lattice', guests = [] } = settings;
    const isOfLattice = !focus && view === 'lattice';
    const partOf = (): Study => this.study.with({ ...(columns && { columns }), target: undefined });
    if (nest && isOfLattice) return nestedPicture(partOf(), settings);
    const { study, overview } =
      columns && isOfLattice
        ? this.#part.of(columns, () => {
            const part = partOf();
            return { study: part, overview: this.#overviewOf(part) };
          })
        : { study: this.study, overview: whole };
    const picture = pictureOf(study, overview, columns ? { ...settings, view } : settings, placing);
    if (focus || picture.legend === 'explanation') return picture;
    const concepts = guests
      .map((labels) => conceptIfAny(overview.data, labels))
      .filter((concept) => concept !== undefined);
    return withGuests(
      picture,
      concepts.map((concept) => overview.dataOf(concept)),
      placing,
    );
  }

  #viewOrder(choice: OrderChoice, placing: Placing): Answer {
    const { order, findings } = this.#order.of(choice, () => {
      const found = orderOf(this.study.table, choice);
      return { order: found, findings: orderFindings(found, choice, this.search) };
    });
    return { findings, picture: orderPicture(order, choice, placing) };
  }

  #overviewOf(study: Study): Overview {
    const { data, minSupport } = study[DATA];
    return new Overview(data, minSupport, this.search);
  }
}
