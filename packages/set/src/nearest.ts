/** The number of letters to insert, delete or replace to turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}

/** The one of `names` that `typed` may be a slip for, or a part of. */
export function nearest(typed: string, names: Iterable<string>): string | undefined {
  const wanted = typed.toLowerCase().slice(0, 100);
  let best: string | undefined;
  let least = Math.max(2, wanted.length / 3) + 0.1;
  for (const name of names) {
    const known = name.toLowerCase();
    const isPart = wanted.length > 2 && known.includes(wanted);
    const distance = isPart
      ? 1 - wanted.length / known.length
      : editDistance(wanted, known.slice(0, 100));
    if (distance < least && distance < wanted.length) [best, least] = [name, distance];
  }
  return best;
}
