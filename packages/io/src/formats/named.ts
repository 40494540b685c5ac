import type { FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import { InputError } from '@hassekit/set';
import { type IndexLists, label, printable, quote } from '@hassekit/set/internal';

/** A context whose names are text that its format can hold. */
export interface Named {
  readonly objects: readonly string[];
  readonly attributes: readonly string[];
  readonly rows: IndexLists;
}

/** The formats that can hold a line break or a tab in a name. */
const MULTILINE = ['csv', 'tsv', 'pairs', 'baskets', 'cex'];

/** Readers trim names, compose their accents and make them distinct, so any other name is refused. */
export function namesOf<G, M>(context: FormalContext<G, M>, format: string): Named {
  const checked = (items: Iterable<unknown>): string[] => {
    const seen = new Set<string>();
    return Array.from(items, (item) => {
      const name = label(item);
      const flat = MULTILINE.includes(format) ? name.replace(/[\n\t]/g, ' ') : name;
      const faults: [boolean, string][] = [
        [name === '' || name !== name.trim(), 'is empty, or has space at an end'],
        [flat !== printable(flat), 'has a line break or a control character'],
        [name !== name.normalize('NFC'), "is not in Unicode's composed form"],
        [format === 'fimi' && /\s/.test(name), 'has a space'],
        [seen.size === seen.add(name).size, 'stands for two things'],
      ];
      const fault = faults.find(([isFound]) => isFound)?.[1];
      if (fault)
        throw new InputError(
          `The format ${format} cannot hold the name ${quote(name)}, which ${fault}. Use json.`,
        );
      return name;
    });
  };
  const keepsObjects = format !== 'fimi' && format !== 'baskets';
  return {
    objects: keepsObjects
      ? checked(context.objects)
      : Array.from(context.objects, (object) => label(object)),
    attributes: checked(context.attributes),
    rows: context[INCIDENCE].rows,
  };
}
