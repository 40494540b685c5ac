// What the empty page offers to start from. The figures of the planets are public facts; the rest is made up.
import type { Source } from './opening.js';

const EXAMPLES = {
  Shapes: `shape,equal sides,right angles,parallel sides,mirror line,four corners
square,X,X,X,X,X
rectangle,,X,X,X,X
rhombus,X,,X,X,X
parallelogram,,,X,,X
kite,,,,X,X
equilateral triangle,X,,,X,
regular hexagon,X,,X,X,`,
  Planets: `planet,kind,diameter km,distance au,rings
Mercury,rocky,4879,0.39,no
Venus,rocky,12104,0.72,no
Earth,rocky,12742,1,no
Mars,rocky,6779,1.52,no
Jupiter,gas giant,139820,5.2,yes
Saturn,gas giant,116460,9.58,yes
Uranus,ice giant,50724,19.2,yes
Neptune,ice giant,49244,30.1,yes`,
  Baskets: `basket,items
1,"bread, butter, jam"
2,"bread, butter"
3,"pasta, tomatoes, cheese"
4,"pasta, tomatoes"
5,"bread, cheese, tomatoes"
6,"coffee, milk"
7,"bread, butter, coffee, milk"
8,"milk, cheese"`,
};

export const EXAMPLE_NAMES = Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[];

export const sourceOfText = (name: string, text: string): Source => ({
  name: `${name}.csv`,
  bytes: new TextEncoder().encode(text),
  reading: {},
});

export const exampleCalled = (name: keyof typeof EXAMPLES): Source =>
  sourceOfText(name, EXAMPLES[name]);

export function newTable(): Source {
  const names = (noun: string): string[] => [1, 2, 3].map((number) => `${noun} ${number}`);
  const cxt = [
    'B',
    '',
    3,
    3,
    '',
    ...names('object'),
    ...names('attribute'),
    '...',
    '...',
    '...',
    '',
  ].join('\n');
  return { ...sourceOfText('New table', cxt), name: 'New table.cxt' };
}
