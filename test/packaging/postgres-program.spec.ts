import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { postgresProgram } from '../../harness/postgres.js';
import { afterTest, scratchFolder } from '../support/scratch.js';

it("finds PostgreSQL's other programs when the PATH has only a link to its server", () => {
  const [initdb, links, { PATH }] = [postgresProgram('initdb'), scratchFolder(), process.env];
  symlinkSync(postgresProgram('postgres'), join(links, 'postgres'));
  afterTest(() => (process.env.PATH = PATH));
  process.env.PATH = links;
  expect(postgresProgram('initdb')).toBe(initdb);
});
