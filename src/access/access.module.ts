import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { MachinesModule } from '../machines/machines.module.js';
import { AccessGuard } from './access.guard.js';
import { KeysService } from './keys.service.js';
import { SessionsController } from './sessions.controller.js';
import { SessionsRepository } from './sessions.repository.js';
import { SessionsService } from './sessions.service.js';
import { SignInFailuresRepository } from './sign-in-failures.repository.js';
import { StaffController } from './staff.controller.js';
import { StaffRepository } from './staff.repository.js';
import { StaffService } from './staff.service.js';
import { WhereaboutsRepository } from './whereabouts.repository.js';

@Module({
  imports: [MachinesModule],
  controllers: [StaffController, SessionsController],
  providers: [
    KeysService,
    StaffService,
    SessionsService,
    StaffRepository,
    SessionsRepository,
    SignInFailuresRepository,
    WhereaboutsRepository,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [KeysService],
})
export class AccessModule {}
