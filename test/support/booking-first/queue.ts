const MAX_ITEMS = 10_000;

/** Stands for a queue on the kiosk's disk: the lane keeps it through a power cut. */
export class Queue<Item> {
  items: readonly Item[] = [];

  push(item: Item): void {
    if (this.items.length >= MAX_ITEMS) throw new Error('The queue is full.');
    this.items = [...this.items, item];
  }

  updateLast(change: Partial<Item>): void {
    this.items = this.items.with(-1, { ...this.items.at(-1)!, ...change });
  }

  removeFirst(): void {
    this.items = this.items.slice(1);
  }
}
