import { queueFull } from './refusal.js';

interface Lane {
  length: number;
  last: Promise<unknown>;
}

/** Bounded queues: tasks in one lane run one after another, and lanes run side by side. */
export class Lanes {
  private readonly lanes = new Map<unknown, Lane>();
  private total = 0;

  constructor(private readonly limits: { perLane: number; total: number }) {}

  async run<T>(name: unknown, task: () => Promise<T>): Promise<T> {
    const lane = this.lanes.get(name) ?? { length: 0, last: Promise.resolve() };
    if (lane.length >= this.limits.perLane || this.total >= this.limits.total) {
      throw queueFull();
    }
    const result = lane.last.then(task, task);
    lane.last = result;
    lane.length++;
    this.total++;
    this.lanes.set(name, lane);
    try {
      return await result;
    } finally {
      this.total--;
      if (--lane.length === 0) this.lanes.delete(name);
    }
  }
}
