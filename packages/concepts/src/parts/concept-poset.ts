// The order of some concepts, from their intents alone. Seen as the rows of a table, the intents that
// include one are its extent there. Of those, by ascending length, each that is below no earlier one is a cover.
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { Hasse, PosetView } from '@hassekit/poset/internal';
import {
  IndexLists,
  IndexListsBuilder,
  indicesIn,
  type Meter,
  positionsIn,
  range,
  SetNumbering,
  type Sorted,
} from '@hassekit/set/internal';
import { membersIn, WRAP } from '../closure/closed-set.js';
import { Concept } from '../concept.js';
import { INCIDENCE } from '../context/context-closure.js';
import type { FormalContext } from '../context/formal-context.js';
import { Incidence } from '../context/incidence.js';

/**
 * The poset of the concepts with these `intents`, which may repeat. If they `beginWithRows`, the first are the
 * rows of the table, and each extent follows from the order with no look at the columns.
 */
export function conceptPoset<G, M>(
  context: FormalContext<G, M>,
  intents: IndexLists,
  meter: Meter,
  beginWithRows = false,
): AbstractPartiallyOrderedSet<Concept<G, M>> {
  const incidence = context[INCIDENCE];
  const index = new SetNumbering();
  const numbers = range(intents.count).map((list) => index.add(intents.at(list)));
  const distinct = index.toLists();
  const order = range(distinct.count).sort(
    (a, b) => distinct.lengthOf(a) - distinct.lengthOf(b) || a - b,
  );
  const nodeOf = positionsIn(order);
  meter.add(order.length);
  const nodes = new Incidence(distinct.pick(order), incidence.attributeCount);
  const below = idealsOf(nodes, meter);

  const objectsAt = beginWithRows
    ? IndexLists.byLabel(
        numbers.subarray(0, incidence.objectCount).map((number) => nodeOf[number]),
        order.length,
      )
    : undefined;
  function conceptAt(node: number): Concept<G, M> {
    const intent = nodes.rows.at(node);
    if (!objectsAt)
      return context.closure[WRAP]({ incidence, intent, support: incidence.countOf(intent) });
    const members = objectsAt.pick(below.at(node)).items.sort();
    return context.closure[WRAP]({ incidence, intent, support: members.length, members });
  }
  const concepts = new Array<Concept<G, M> | undefined>(order.length);
  const numbering = {
    hasse: new Hasse(coversOf(below)),
    elementAt: (node: number) => (concepts[node] ??= conceptAt(node)),
    find(concept: Concept<G, M>): number {
      const isOwn = concept instanceof Concept && concept.closure === context.closure;
      const members = isOwn ? undefined : membersIn(context.objects, concept);
      const intent = isOwn
        ? indicesIn(context.attributes, concept.intent)
        : members && incidence.intentOf(members);
      const isClosed = isOwn || (intent && incidence.countOf(intent) === members?.length);
      return intent && isClosed ? (nodeOf[index.find(intent)] ?? -1) : -1;
    },
  };
  meter.finish();
  return new PosetView(() => numbering);
}

/** For each node, itself and all below it. */
function idealsOf(nodes: Incidence, meter: Meter): IndexLists {
  const { rows, objectCount: size } = nodes;
  const ideals = new IndexListsBuilder();
  for (let node = 0; node < size; node++) {
    meter.step();
    ideals.addList(
      rows.lengthOf(node) === rows.lengthOf(size - 1) ? [node] : nodes.extentOf(rows.at(node)),
    );
  }
  return ideals.build();
}

function coversOf({ starts, items, count }: IndexLists): IndexLists {
  const covers = new IndexListsBuilder();
  const coveredFrom = new Int32Array(count).fill(-1);
  for (let upper = 0; upper < count; upper++) {
    for (let i = starts[upper] + 1; i < starts[upper + 1]; i++) {
      const lower = items[i];
      if (coveredFrom[lower] === upper) continue;
      covers.push(lower);
      for (let j = starts[lower] + 1; j < starts[lower + 1]; j++) coveredFrom[items[j]] = upper;
    }
    covers.endList();
  }
  return covers.build();
}

/** The intent of each attribute's concept. */
export function attributeIntents(incidence: Incidence): Sorted[] {
  return Array.from(incidence.columns, (extent) => incidence.intentOf(extent));
}

/** The rows of `incidence`, and after them the intents of its attribute concepts. */
export function aocIntents(incidence: Incidence): IndexLists {
  return IndexLists.concat([incidence.rows, IndexLists.from(attributeIntents(incidence))]);
}
