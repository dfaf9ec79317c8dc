import { queueFull } from './app-error.js';

interface Queue {
  length: number;
  last: Promise<unknown>;
}

/** Runs tasks with the same key one after another, and tasks with different keys side by side. */
export class KeyedQueue {
  private readonly queues = new Map<unknown, Queue>();
  private total = 0;

  constructor(
    private readonly maxTotal: number,
    private readonly maxEach = maxTotal,
  ) {}

  async run<T>(name: unknown, task: () => Promise<T>): Promise<T> {
    const queue = this.queues.get(name) ?? { length: 0, last: Promise.resolve() };
    if (queue.length >= this.maxEach || this.total >= this.maxTotal) throw queueFull();
    const result = queue.last.then(task, task);
    queue.last = result;
    queue.length++;
    this.total++;
    this.queues.set(name, queue);
    try {
      return await result;
    } finally {
      this.total--;
      if (--queue.length === 0) this.queues.delete(name);
    }
  }
}
