import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';

/** Where Linux keeps a container's quota and its period, in control groups of version 2 and of version 1. */
const QUOTA_FILES = [
  ['/sys/fs/cgroup/cpu.max'],
  ['/sys/fs/cgroup/cpu/cpu.cfs_quota_us', '/sys/fs/cgroup/cpu/cpu.cfs_period_us'],
];

/** The cores that this process may use. Node 20 counts those of the machine, whatever the quota. */
export function usableCores(places: readonly string[][] = QUOTA_FILES): number {
  return Math.min(availableParallelism(), ...places.map(quotaIn));
}

function quotaIn(files: string[]): number {
  try {
    const [quota, period] = files
      .flatMap((file) => readFileSync(file, 'utf8').trim().split(' '))
      .map(Number);
    return quota > 0 && period > 0 ? Math.ceil(quota / period) : Infinity;
  } catch {
    return Infinity;
  }
}
