import { Global, Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ChangeEvent } from './change-event.entity.js';
import { EventsController } from './events.controller.js';
import { EventsRepository } from './events.repository.js';

@Global()
@Module({
  imports: [TypeOrmModule.forFeature([ChangeEvent])],
  controllers: [EventsController],
  providers: [EventsRepository],
  exports: [EventsRepository],
})
export class EventsModule {}
