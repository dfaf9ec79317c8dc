import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { ClosingsModule } from '../closings/closings.module.js';
import { LedgerModule } from '../ledger/ledger.module.js';
import { MachinesModule } from '../machines/machines.module.js';
import { MoneyModule } from '../money/money.module.js';
import { FeedSpan } from './feed-span.entity.js';
import { FeedController } from './feed.controller.js';
import { FeedRepository } from './feed.repository.js';
import { FeedService } from './feed.service.js';

@Module({
  imports: [
    TypeOrmModule.forFeature([FeedSpan]),
    ClosingsModule,
    LedgerModule,
    MachinesModule,
    MoneyModule,
  ],
  controllers: [FeedController],
  providers: [FeedService, FeedRepository],
})
export class FeedModule {}
