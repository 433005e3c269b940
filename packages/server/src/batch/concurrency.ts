export interface Pace {
  /** How many items may be at work at once. */
  readonly capacity: number;
  /** How many of them must have ended before more are taken. */
  readonly burst: number;
}

/** A slow item holds up no other. `work` must not reject. */
export async function inAnyOrder<Item>(items: AsyncIterable<Item>, pace: Pace, work: (item: Item) => Promise<void>) {
  const running = new Set<Promise<void>>();
  let onRoom = () => {};
  try {
    for await (const item of items) {
      const task: Promise<void> = work(item).then(() => {
        running.delete(task);
        if (running.size + pace.burst <= pace.capacity) onRoom();
      });
      running.add(task);
      if (running.size >= pace.capacity) await new Promise<void>((resolve) => (onRoom = resolve));
    }
  } finally {
    await Promise.all(running);
  }
}

/** Works at most `limit` items ahead of the reader. `work` must not reject. */
export async function* inOrder<Item>(items: AsyncIterable<Item>, limit: number, work: (item: Item) => Promise<Item>) {
  const running: Promise<Item>[] = [];
  try {
    for await (const item of items) {
      if (running.push(work(item)) >= limit) yield* running.splice(0, 1);
    }
    yield* running;
  } finally {
    await Promise.all(running);
  }
}
