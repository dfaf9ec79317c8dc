import { Module } from '@nestjs/common';
import { StockModule } from '../stock.module.js';
import { DotnetStockRepository } from './dotnet-stock.repository.js';
import { DotnetTakeoverService } from './dotnet-takeover.service.js';

@Module({ imports: [StockModule], providers: [DotnetTakeoverService, DotnetStockRepository] })
export class DotnetModule {}
