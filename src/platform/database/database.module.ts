import { type DynamicModule, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DataSource } from 'typeorm';
import type { MigratingDataSource } from './migrating-data-source.js';
import { PostgresUnitOfWork } from './postgres.unit-of-work.js';
import { SqliteUnitOfWork } from './sqlite.unit-of-work.js';
import { UnitOfWork } from './unit-of-work.js';

@Module({})
export class DatabaseModule {
  /** Takes over a data source that is open, and closes it at shutdown. */
  static forRoot(dataSource: MigratingDataSource): DynamicModule {
    return {
      module: DatabaseModule,
      global: true,
      imports: [
        TypeOrmModule.forRootAsync({
          useFactory: () => dataSource.options,
          dataSourceFactory: () => Promise.resolve(dataSource),
        }),
      ],
      providers: [
        {
          provide: UnitOfWork,
          inject: [DataSource],
          useFactory: (source: DataSource) =>
            source.options.type === 'postgres'
              ? new PostgresUnitOfWork(source)
              : new SqliteUnitOfWork(source),
        },
      ],
      exports: [UnitOfWork],
    };
  }
}
