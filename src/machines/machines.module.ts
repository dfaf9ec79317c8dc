import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { MachineEntity } from './machine.entity.js';
import { MachinesRepository } from './machines.repository.js';
import { StoresRepository } from './stores.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([MachineEntity])],
  providers: [MachinesRepository, StoresRepository],
  exports: [MachinesRepository, StoresRepository],
})
export class MachinesModule {}
