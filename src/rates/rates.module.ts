import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { MoneyModule } from '../money/money.module.js';
import { ExchangeRate } from './exchange-rate.entity.js';
import { RatesController } from './rates.controller.js';
import { RatesRepository } from './rates.repository.js';
import { RatesService } from './rates.service.js';

@Module({
  imports: [TypeOrmModule.forFeature([ExchangeRate]), MoneyModule],
  controllers: [RatesController],
  providers: [RatesService, RatesRepository],
})
export class RatesModule {}
