import { Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClosingsModule } from '../closings/closings.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { AccessGuard } from './access.guard.js';
import { KeysService } from './keys.service.js';
import { Session } from './session.entity.js';
import { SessionsController } from './sessions.controller.js';
import { SessionsRepository } from './sessions.repository.js';
import { SessionsService } from './sessions.service.js';
import { SignInFailure } from './sign-in-failure.entity.js';
import { SignInFailuresRepository } from './sign-in-failures.repository.js';
import { StaffMember } from './staff-member.entity.js';
import { StaffController } from './staff.controller.js';
import { StaffRepository } from './staff.repository.js';
import { StaffService } from './staff.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([StaffMember, Session, SignInFailure]),
    MachinesModule,
    ClosingsModule,
  ],
  controllers: [StaffController, SessionsController],
  providers: [
    KeysService,
    StaffService,
    SessionsService,
    StaffRepository,
    SessionsRepository,
    SignInFailuresRepository,
    { provide: APP_GUARD, useClass: AccessGuard },
  ],
  exports: [KeysService, StaffRepository],
})
export class AccessModule {}
