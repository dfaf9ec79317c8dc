import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { LaneStatus } from './lane-status.entity.js';
import { LaneStatusesRepository } from './lane-statuses.repository.js';
import { Machine } from './machine.entity.js';
import { MachinesRepository } from './machines.repository.js';
import { StoreScopeService } from './store-scope.service.js';
import { Store } from './store.entity.js';
import { StoresRepository } from './stores.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([Machine, Store, LaneStatus])],
  providers: [MachinesRepository, LaneStatusesRepository, StoresRepository, StoreScopeService],
  exports: [MachinesRepository, LaneStatusesRepository, StoresRepository, StoreScopeService],
})
export class MachinesModule {}
