import { Concept } from '@hassekit/concepts';
import { valuesOf } from '@hassekit/concepts/internal';
import type { GradedConcept } from '@hassekit/fuzzy';

/** One line of JSON for each concept. A graded one has its degrees by name, and its `logic`. */
export function* conceptLines<C extends Concept | GradedConcept>(
  concepts: Iterable<C>,
  measures: Readonly<Record<string, (concept: C) => number | string>> = {},
  logic?: string,
): Generator<string> {
  for (const concept of concepts) {
    const sides =
      concept instanceof Concept
        ? concept.toJSON()
        : {
            extent: Object.fromEntries(concept.extent),
            intent: Object.fromEntries(concept.intent),
          };
    yield `${JSON.stringify({ ...sides, ...valuesOf(measures, concept), logic })}\n`;
  }
}

/** The same with a count in the place of the objects. */
export function* intentLines(
  concepts: Iterable<Concept>,
  measures: Readonly<Record<string, (concept: Concept) => number | string>>,
): Generator<string> {
  for (const concept of concepts)
    yield `${JSON.stringify({ intent: concept.intent, count: concept.size, ...valuesOf(measures, concept) })}\n`;
}
