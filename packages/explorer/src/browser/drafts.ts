// Drafts in the browser's database. Each piece of work has its own, so that a new one never overwrites an old one.
import { createStore, del, get, keys, set } from 'idb-keyval';
import type { Draft, Drafts } from '../ui/platform.js';

const MOST_DRAFTS = 5;

export function browserDrafts(): Drafts {
  const store = createStore('hassekit', 'drafts');
  const page = location.pathname;
  const keyOf = (id: string): string[] => [page, id];
  const list = async (): Promise<Draft[]> => {
    const own = (await keys<string[]>(store)).filter(([path]) => path === page);
    const drafts = await Promise.all(own.map((key) => get<Draft>(key, store)));
    return drafts.filter((draft) => draft !== undefined).sort((a, b) => b.time - a.time);
  };
  return {
    async list() {
      const drafts = await list();
      for (const { id } of drafts.splice(MOST_DRAFTS)) await del(keyOf(id), store);
      return drafts;
    },
    save: async (draft) => set(keyOf(draft.id), draft, store),
    discard: async (id) => del(keyOf(id), store),
  };
}
