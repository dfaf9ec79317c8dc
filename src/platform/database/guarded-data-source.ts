import type { EntityTarget, ObjectLiteral, Repository } from 'typeorm';
import { managerFor } from './entity-manager.js';
import { MigratingDataSource } from './migrating-data-source.js';

/**
 * Its repositories, which `@InjectRepository` provides, build queries but run none. Such a query would
 * run outside the caller's transaction on PostgreSQL, and inside someone else's on SQLite.
 */
export class GuardedDataSource extends MigratingDataSource {
  override getRepository<Entity extends ObjectLiteral>(
    target: EntityTarget<Entity>,
  ): Repository<Entity> {
    const query = (): never => {
      const { name } = this.getMetadata(target);
      throw new Error(
        `The repository of ${name} was used outside a transaction. Use tx.withRepository().`,
      );
    };
    return managerFor(this.createQueryRunner(), { query }).getRepository(target);
  }
}
