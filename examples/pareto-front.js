// Keeps the laptops that no other beats on price, weight and battery all at once.
import { lowerLimit, PartialOrder, top } from '@hassekit/poset';

const laptops = [
  { name: 'feather', price: 1400, kg: 0.9, hours: 12 },
  { name: 'budget', price: 500, kg: 1.9, hours: 7 },
  { name: 'brick', price: 900, kg: 2.4, hours: 6 },
  { name: 'marathon', price: 1200, kg: 1.4, hours: 20 },
  { name: 'glossy', price: 1500, kg: 1.5, hours: 11 },
];
const merit = PartialOrder.byKey(
  ({ price, kg, hours }) => [-price, -kg, hours],
  PartialOrder.product(),
);
const names = (some) => some.map(({ name }) => name).join(', ');

const front = top(laptops, merit);
console.log(`Worth a look: ${names(front)}`);
for (const laptop of laptops.filter((one) => !front.includes(one)))
  console.log(`${laptop.name} loses to: ${names(lowerLimit(front, laptop, merit))}`);

//> Worth a look: feather, budget, marathon
//> brick loses to: budget
//> glossy loses to: feather, marathon
