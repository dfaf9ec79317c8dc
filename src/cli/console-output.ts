import type { Output } from './command.js';

function progress(line: string): void {
  const { stderr } = process;
  if (!stderr.isTTY) return;
  stderr.cursorTo(0);
  stderr.write(line);
  stderr.clearLine(1);
}

export const CONSOLE_OUTPUT: Output = {
  progress,
  log(line) {
    progress('');
    console.log(line);
  },
  error(line) {
    progress('');
    console.error(line);
  },
};
