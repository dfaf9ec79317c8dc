import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AccessGuard } from './access.guard.js';
import { KeysService } from './keys.service.js';
import { MachineEntity } from './machine.entity.js';
import { MachinesRepository } from './machines.repository.js';

@Module({
  imports: [TypeOrmModule.forFeature([MachineEntity])],
  providers: [MachinesRepository, KeysService, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [MachinesRepository, KeysService],
})
export class MachinesModule {}
