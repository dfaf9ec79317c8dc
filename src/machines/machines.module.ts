import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Machine } from './machine.entity.js';
import { MachinesRepository } from './machines.repository.js';
import { StoreScopeService } from './store-scope.service.js';
import { Store } from './store.entity.js';
import { StoresRepository } from './stores.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([Machine, Store])],
  providers: [MachinesRepository, StoresRepository, StoreScopeService],
  exports: [MachinesRepository, StoresRepository, StoreScopeService],
})
export class MachinesModule {}
