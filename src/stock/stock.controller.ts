import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import { Access } from '../http/access.decorator.js';
import { Operation } from '../http/operation.decorator.js';
import { CurrencyQuery } from '../http/queries.js';
import { BooksEntry } from '../ledger/books-entry.decorator.js';
import type { Booking } from '../ledger/entry.js';
import { IdempotencyKey } from '../ledger/idempotency-key.decorator.js';
import { DenominationPipe, RecountPipe, WithdrawalPipe } from '../money/denomination.pipe.js';
import type { Cash, PiecesJson } from '../money/pieces.js';
import { piecesSchema } from '../money/pieces.schema.js';
import { CashBody } from './cash-body.decorator.js';
import { StockService } from './stock.service.js';

const HELD = 'The pieces that the machine holds in this currency.';

@Controller('api/v1/Stock')
export class StockController {
  constructor(private readonly stock: StockService) {}

  @Get()
  @Access('machine')
  @Operation(
    'Read the stock',
    { description: HELD, schema: piecesSchema(HELD, { 100: 1, 200: 1 }) },
    ['MACHINE_NOT_FOUND', 'CURRENCY_NOT_ACCEPTED'],
  )
  getStock(@Query() { machine, currency }: CurrencyQuery): Promise<PiecesJson> {
    return this.stock.read(machine, currency);
  }

  @Post()
  @BooksEntry('Load pieces into the machine', HELD)
  @ApiBody({ schema: piecesSchema('The pieces to add.', { 100: 1, 200: 1 }) })
  loadStock(
    @Query() { machine }: CurrencyQuery,
    @CashBody(DenominationPipe) cash: Cash,
    @IdempotencyKey() key: string | null,
  ): Promise<Booking> {
    return this.stock.load(machine, cash, key);
  }

  @Post('Withdraw')
  @BooksEntry('Take pieces out of the machine', HELD, ['INSUFFICIENT_STOCK'])
  @ApiBody({ schema: piecesSchema('The pieces to take out.', { 1000: 1 }) })
  withdrawStock(
    @Query() { machine }: CurrencyQuery,
    @CashBody(WithdrawalPipe) cash: Cash,
    @IdempotencyKey() key: string | null,
  ): Promise<Booking> {
    return this.stock.withdraw(machine, cash, key);
  }

  @Post('Recount')
  @BooksEntry('Set the stock to what was counted', HELD)
  @ApiBody({
    schema: piecesSchema(
      'All pieces that are there; a missing denomination is 0.',
      { 500: 1, 1000: 2 },
      0,
    ),
  })
  recountStock(
    @Query() { machine }: CurrencyQuery,
    @CashBody(RecountPipe) cash: Cash,
    @IdempotencyKey() key: string | null,
  ): Promise<Booking> {
    return this.stock.recount(machine, cash, key);
  }
}
