import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

/** A lane whose queue is this long stops selling. */
const MAX_LENGTH = 10_000;

/** A queue that outlasts a power cut: each change is on the disk, whole, before its call returns. */
export class DurableQueue<Item> {
  items: readonly Item[];

  constructor(private readonly file: string) {
    this.items = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Item[]) : [];
  }

  push(item: Item): void {
    if (this.items.length >= MAX_LENGTH) throw new Error('The queue is full.');
    this.save([...this.items, item]);
  }

  updateLast(change: Partial<Item>): void {
    this.save(this.items.with(-1, { ...this.items.at(-1)!, ...change }));
  }

  removeFirst(): void {
    this.save(this.items.slice(1));
  }

  private save(items: Item[]): void {
    writeFileSync(`${this.file}.new`, JSON.stringify(items), { flush: true });
    renameSync(`${this.file}.new`, this.file);
    // A rename is durable only once its folder is. Windows has no way to sync one.
    if (process.platform !== 'win32') {
      const folder = openSync(dirname(this.file), 'r');
      fsyncSync(folder);
      closeSync(folder);
    }
    this.items = items;
  }
}
