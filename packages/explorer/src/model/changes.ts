// From one request to the next.
import { DATA, edited, renamingOf } from '@hassekit/analysis/internal';
import type { TableEdit } from '@hassekit/io/internal';
import { followingRow, withColumnRenamed } from './places.js';
import type { Request, Settings } from './state.js';

export function adjusted(request: Request, changes: Partial<Settings>): Request {
  const { study, settings } = request;
  const { minSupport } = changes;
  const isBelowFloor = minSupport !== undefined && minSupport < study[DATA].minSupport;
  return {
    ...request,
    study: isBelowFloor ? study.with({ minSupport }) : study,
    settings: { ...settings, ...changes },
  };
}

/** `request` with its table edited. All that names a column follows it when it is renamed or deleted. */
export function withEdit(request: Request, edit: TableEdit): Request {
  const { settings, pins, origin } = request;
  const study = edited(request.study, edit);
  const next = { ...request, study, origin: origin && { ...origin, isEdited: true } };
  if (edit.kind === 'cells' && !settings.order)
    return { ...next, pins: followingRow(pins, request.study, study, edit.row) };
  if (edit.kind !== 'rename column' && edit.kind !== 'delete column') return next;
  const before = request.study.table.columns[edit.index].name;
  const after = edit.kind === 'rename column' ? study.table.columns[edit.index].name : undefined;
  const follow = renamingOf(request.study.table, before, after);
  const some = (names: readonly string[] | undefined): string[] | undefined =>
    names && follow(names).length > 0 ? follow(names) : undefined;
  const { drawn, nest, order, accepted } = settings;
  const by = order?.by?.flatMap(([column, way]) =>
    follow([column]).map((name) => [name, way] as const),
  );
  const followed = {
    drawn: some(drawn),
    nest: some(nest),
    order: order && { ...order, by },
    accepted:
      after === undefined
        ? accepted
        : accepted?.map(({ premises, conclusions }) => ({
            premises: follow(premises),
            conclusions: follow(conclusions),
          })),
  };
  return {
    ...next,
    settings: { ...settings, ...followed, focus: undefined, guests: undefined },
    pins: after === undefined ? pins : withColumnRenamed(pins, follow),
  };
}
