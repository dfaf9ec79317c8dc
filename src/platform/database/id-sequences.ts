import type { EntityManager } from 'typeorm';

// PostgreSQL draws generated ids from sequences, which do not notice a row that is inserted with its id.
// SQLite always goes on from the highest id.

interface IdSequence {
  table: string;
  /** Quoted for SQL. */
  name: string;
  highestId: number;
}

export async function advanceIdSequences(manager: EntityManager): Promise<void> {
  for (const { name, highestId } of await idSequencesInUse(manager))
    await manager.query('SELECT setval($1, $2)', [name, highestId]);
}

/** Returns a sentence for each sequence that would give out an id that is taken. */
export async function findIdSequenceFaults(manager: EntityManager): Promise<string[]> {
  const faults: string[] = [];
  for (const { table, name, highestId } of await idSequencesInUse(manager)) {
    // A role that may only read the tables can still check the books.
    const [{ isReadable }] = await manager.query<[{ isReadable: boolean }]>(
      `SELECT has_sequence_privilege($1, 'SELECT') AS "isReadable"`,
      [name],
    );
    if (!isReadable) continue;
    const [{ nextId }] = await manager.query<[{ nextId: number }]>(
      `SELECT last_value + CAST(is_called AS integer) AS "nextId" FROM ${name}`,
    );
    if (nextId > highestId) continue;
    faults.push(
      `Table ${table}: its next id would be ${nextId}, but it has ids up to ${highestId}. ` +
        `To mend that, run: SELECT setval('${name}', ${highestId});`,
    );
  }
  return faults;
}

async function idSequencesInUse(manager: EntityManager): Promise<IdSequence[]> {
  const { options, entityMetadatas } = manager.dataSource;
  if (options.type !== 'postgres') return [];
  const sequences: IdSequence[] = [];
  for (const { tableName: table, columns } of entityMetadatas) {
    const id = columns.find(({ generationStrategy }) => generationStrategy === 'increment');
    if (!id) continue;
    const found = await manager.query<Omit<IdSequence, 'table'>[]>(
      `SELECT pg_get_serial_sequence($1, $2) AS name, max("${id.databaseName}") AS "highestId"
       FROM "${table}" HAVING count(*) > 0`,
      [table, id.databaseName],
    );
    sequences.push(...found.map((sequence) => ({ ...sequence, table })));
  }
  return sequences;
}
