// The diagrams of a table's groups, and of an explanation. Each shows as much as fits one screen.
import type { Study } from '@hassekit/analysis';
import {
  type Overview,
  regionPoset,
  type RegionData,
  valuesOfTarget,
} from '@hassekit/analysis/internal';
import {
  boundsOf,
  type Layout,
  type NodeText,
  percent,
  sceneOfPoset,
} from '@hassekit/render/internal';
import { counted, grouped } from '@hassekit/set/internal';
import type { Picture } from './state.js';

/** The room for a diagram on a laptop's screen, at a size that is still easy to read. */
const ROOM = { width: 960, height: 720 };
const MOST_LINES = 5;
const MOST_SHARES = 3;

/** The picture of the most items, out of `count`, that fits. */
function largestFitting(count: number, draw: (most: number) => Picture): Picture {
  for (let most = count; ; most--) {
    const picture = draw(most);
    const { width, height } = boundsOf(picture.scene);
    if (most <= 2 || (width <= ROOM.width && height <= ROOM.height)) return picture;
  }
}

const partOf = (most: number, count: number, noun: string): string =>
  most < count ? `${most} of the ${counted(count, noun)}` : `the ${counted(count, noun)}`;

export function groupsPicture(study: Study, overview: Overview, layout: Layout): Picture {
  const groups = study.groups();
  return largestFitting(groups.size, (most) => {
    const { scene, elements } = sceneOfPoset(
      groups.outline(most),
      ({ element, successors }): NodeText => {
        const names = successors.size === 0 ? [] : groups.describe(element, successors).map(String);
        const lines =
          names.length > MOST_LINES
            ? [...names.slice(0, MOST_LINES - 1), `and ${names.length - MOST_LINES + 1} more`]
            : names;
        const number = [...groups].findIndex(({ concept }) => concept.equals(element)) + 1;
        const count =
          successors.size === 0 ? `all ${grouped(element.size)}` : grouped(element.size);
        // Below another group, a name is one more condition, and no label of its own.
        const isNested = [...successors].some(
          (upper) => upper.size < overview.data.context.objects.size,
        );
        return {
          above: isNested && lines.length > 0 ? lines.with(0, `and ${lines[0]}`) : lines,
          below: [number > 0 ? `group ${number}: ${count}` : count],
          isCount: true,
        };
      },
      { layout },
    );
    const concepts = elements.map((concept) => overview.dataOf(concept));
    return {
      scene,
      concepts,
      legend: 'groups',
      minSupport: 0,
      note: `Shown: ${partOf(most, groups.size, 'group')}, with what they share.`,
    };
  });
}

export function explanationPicture(study: Study, layout: Layout): Picture {
  const explanation = study.explanation();
  const values = valuesOfTarget(explanation);
  const count = explanation.rules.length;
  const textOf = (
    { intent, count: size, shares }: RegionData,
    uppers: readonly RegionData[],
  ): NodeText => {
    const largest = [...shares.keys()]
      .filter((value) => shares[value] > 0)
      .sort((a, b) => shares[b] - shares[a]);
    return {
      above: intent.filter(
        (condition) => !uppers.some((upper) => upper.intent.includes(condition)),
      ),
      below: [
        counted(size, 'row'),
        ...largest
          .slice(0, MOST_SHARES)
          .map((value) => `${percent(shares[value])} ${values[value]}`),
      ],
      isCount: true,
      shares,
    };
  };
  return largestFitting(Math.min(count, 12), (most) => {
    const { scene, elements } = sceneOfPoset(
      regionPoset(explanation, most),
      ({ element, successors }) => textOf(element, [...successors]),
      { layout },
    );
    const note = `Shown: the conditions of ${partOf(most, count, 'rule')} for ${explanation.target}.`;
    return { scene, concepts: elements, legend: 'explanation', values, minSupport: 0, note };
  });
}
