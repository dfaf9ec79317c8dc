import * as fs from 'node:fs';
import { join } from 'node:path';

/** JSON files that outlast a power cut: each is on the disk, whole, before `write` returns. */
export class Folder {
  constructor(private readonly path: string) {
    fs.mkdirSync(path, { recursive: true });
  }

  /** In alphabetical order. */
  names(): string[] {
    const files = fs.readdirSync(this.path).filter((file) => file.endsWith('.json'));
    return files.map((file) => file.slice(0, -'.json'.length)).sort();
  }

  read<Value>(name: string): Value | undefined {
    const file = this.fileOf(name);
    return fs.existsSync(file) ? (JSON.parse(fs.readFileSync(file, 'utf8')) as Value) : undefined;
  }

  write(name: string, value: object): void {
    const file = this.fileOf(name);
    fs.writeFileSync(`${file}.new`, JSON.stringify(value), { flush: true });
    fs.renameSync(`${file}.new`, file);
    // A rename is durable only once its folder is. Windows has no way to sync one.
    if (process.platform === 'win32') return;
    const folder = fs.openSync(this.path, 'r');
    fs.fsyncSync(folder);
    fs.closeSync(folder);
  }

  remove(name: string): void {
    fs.rmSync(this.fileOf(name));
  }

  private fileOf(name: string): string {
    return join(this.path, `${name}.json`);
  }
}
