import type { FormalContext } from '@hassekit/concepts';
import { percent, ruleTable, ruleText, writeTable } from '@hassekit/render/internal';
import {
  AssociationBasis,
  type Basis,
  CanonicalBasis,
  CanonicalDirectBasis,
  HasseDiagramOrderedBasis,
  SimplifiedBasis,
} from '@hassekit/rules';
import { checkRule } from '../check.js';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from '../formats.js';
import { contextOf, isGraded, readAny, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';
import { progressOf } from '../terminal.js';
import { minerFor } from '../threads.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.rules, flags);
  const isPartial = flags.minConfidence !== undefined || flags.maxPremises !== undefined;
  const kind = flags.basis ?? (isPartial ? 'association' : undefined);
  if (isPartial && kind !== 'association')
    throw new UsageError('--min-confidence and --max-premises go with --basis association.');
  if (flags.check && to !== 'text' && to !== 'json')
    throw new UsageError('--check goes with --to text or json.');

  const loaded = await readAny(file, flags);
  if (isGraded(loaded))
    return writeOutput(await (await import('../graded.js')).rules(loaded, to, flags), flags.output);
  const context = loaded.kind === 'rules' ? undefined : await contextOf(loaded, file);
  const compute = async (more: Partial<Flags> = {}): Promise<Basis> => {
    const all = { ...flags, basis: kind, ...more };
    const basis =
      loaded.kind === 'rules'
        ? converted(loaded.basis, all)
        : await generated(context as FormalContext, all);
    return flags.simplify
      ? new SimplifiedBasis(basis, { steps: flags.simplify, onProgress: progressOf('rules') })
      : basis;
  };
  if (flags.check) {
    const attributes =
      loaded.kind === 'rules' ? loaded.basis.attributes : (context as FormalContext).attributes;
    return writeOutput(
      await checkRule(flags.check, attributes, context, compute, to === 'json'),
      flags.output,
    );
  }
  const basis = await compute();
  return writeOutput(flags.count ? [`${basis.size}\n`] : await written(basis, to), flags.output);
}

async function generated(context: FormalContext, flags: Flags): Promise<Basis> {
  const { minConfidence, maxPremises } = flags;
  const options = {
    ...searchOptions(context, flags, 'rules'),
    limit: flags.limit ?? DEFAULT_LIMITS.rules,
  };
  if (flags.basis === 'direct')
    return (
      (await minerFor(flags))?.directBasis(context, options) ??
      new CanonicalDirectBasis(context, options)
    );
  if (flags.basis === 'association')
    return new AssociationBasis(context, { ...options, minConfidence, maxPremises });
  if (flags.basis !== 'hasse') return new CanonicalBasis(context, options);
  let prefix = '$';
  while ([...context.attributes].some((name) => String(name).startsWith(prefix))) prefix += '$';
  return new HasseDiagramOrderedBasis(context, { ...options, prefix });
}

/** Rules from a file stay as they are, unless a basis is asked for. */
function converted(
  rules: Basis,
  { basis, minSupport, limit = DEFAULT_LIMITS.rules }: Flags,
): Basis {
  if (minSupport || basis === 'hasse' || basis === 'association') {
    throw new UsageError(
      `The input holds rules, and ${minSupport ? '--min-support' : `--basis ${basis}`} needs a table.`,
    );
  }
  const options = { limit, onProgress: progressOf('rules') };
  if (basis === undefined) return rules;
  return basis === 'direct' ? rules.toCanonicalDirect(options) : rules.toCanonical(options);
}

async function written(
  basis: Basis,
  to: (typeof OUTPUT_FORMATS.rules)[number],
): Promise<Iterable<string>> {
  if (to === 'json') return (await import('../stored.js')).writeJson(basis);
  if (to === 'implications') return (await import('../stored.js')).writeRules(basis);
  return to === 'text'
    ? ruleText(basis)
    : writeTable(ruleTable(basis, to === 'csv' ? String : percent), to);
}
