// The memory for what slices keep, used again and again: new memory takes longer to touch than to fill.
import { LITTLE, ROOM, type Slice } from './slice.js';

export class Rooms {
  readonly #free: ArrayBufferLike[] = [];

  /** The slice that `mine` makes in a room. It holds the room until it is released, unless it is small enough to move out. */
  async lend(mine: (room: Uint8Array) => Promise<Slice>): Promise<Slice> {
    const slice = await mine(new Uint8Array(this.#free.pop() ?? new ArrayBuffer(ROOM)));
    if (slice.kept.length >= LITTLE) return slice;
    this.release(slice);
    return { ...slice, kept: slice.kept.slice() };
  }

  release({ kept: { buffer } }: Slice): void {
    if (buffer.byteLength >= ROOM) this.#free.push(buffer);
  }
}
