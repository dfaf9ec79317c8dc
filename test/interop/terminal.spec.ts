import { runInProcess } from '../support/commands.js';
import { runInShell } from '../support/manual.js';
import { newPlace } from '../support/scratch.js';

async function outputOf(command) {
  const place = await newPlace();
  await runInProcess(place, 'migrate', 'run');
  return runInShell(place, command);
}

describe('copy', () => {
  it('shows its progress on a terminal', async () => {
    const shown = await outputOf(`script -qec 'self-service-checkout copy copy.db' /dev/null`);
    expect(shown).toMatch(/Copying: 1 of 1 rows.*Comparing the source.*Copied the books/s);
  });

  it('writes no progress to a log', async () => {
    const logged = await outputOf('self-service-checkout copy copy.db 2>&1');
    expect(logged).toMatch(/^The ledger matches.*\nCopied the books.*\n$/);
  });
});
