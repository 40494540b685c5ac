// Finds the groups and the rules in a small, invented survey of commuters.
import { ConceptLattice, Scale } from '@hassekit/concepts';
import { readContextFile } from '@hassekit/io/node';
import { AssociationBasis } from '@hassekit/rules';

const { context } = await readContextFile(new URL('survey.csv', import.meta.url), {
  scale: { 'distance km': Scale.ordinal([10]) },
});
const lattice = ConceptLattice.fromContext(context);
for (const { size, intent } of lattice.pruneByStability(0.5)) {
  if (size >= 3 && intent.size > 1) console.log(`${size} people: ${intent}`);
}
for (const rule of new AssociationBasis(context, { minSupport: 3, minConfidence: 1 }))
  console.log(String(rule));

//> 3 people: {owns a car, satisfied}
//> 3 people: {transport = car, distance km >= 10, owns a car}
//> 3 people: {transport = bike, satisfied}
//> transport = car -> owns a car
//> transport = bike -> satisfied
