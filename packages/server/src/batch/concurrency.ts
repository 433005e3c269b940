/** Has at most `limit` items at work, so that a slow one holds up no other. `work` must not reject. */
export async function inAnyOrder<Item>(items: AsyncIterable<Item>, limit: number, work: (item: Item) => Promise<void>) {
  const running = new Set<Promise<void>>();
  let onEnd = () => {};
  try {
    for await (const item of items) {
      const task: Promise<void> = work(item).then(() => {
        running.delete(task);
        onEnd();
      });
      running.add(task);
      if (running.size >= limit) await new Promise<void>((resolve) => (onEnd = resolve));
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
