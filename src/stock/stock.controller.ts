import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { ApiBody } from '@nestjs/swagger';
import type { Booking } from '../ledger/entry.js';
import { DenominationPipe, RecountPipe, WithdrawalPipe } from '../money/denomination.pipe.js';
import type { Cash, PiecesJson } from '../money/pieces.js';
import { piecesSchema } from '../money/pieces.schema.js';
import { Access, CLERKS, ROLES } from '../platform/http/access.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { BooksEntry } from './booking/booking-route.decorator.js';
import { type Sender, SenderOf } from './booking/requester.decorator.js';
import { CashBody } from './cash-body.decorator.js';
import { GuardedQuery, RefillDto, StockOrderQuery, StockQuery } from './stock.dto.js';
import { StockService } from './stock.service.js';

const HELD = 'The pieces that the machine holds in this currency, at the place if one is named.';

@Controller('api/v1/Stock')
export class StockController {
  constructor(
    private readonly stock: StockService,
    private readonly loads: DenominationPipe,
    private readonly withdrawals: WithdrawalPipe,
  ) {}

  @Get()
  @Access(['kiosk', ...ROLES])
  @Operation(
    'Read the stock',
    { description: HELD, schema: piecesSchema(HELD, { 100: 1, 200: 1 }) },
    ['MACHINE_NOT_FOUND', 'CURRENCY_NOT_ACCEPTED'],
  )
  getStock(@Query() { machine, currency, place }: StockQuery): Promise<PiecesJson> {
    return this.stock.read(machine, currency, place);
  }

  @Post()
  @Access(CLERKS)
  @BooksEntry('Load pieces into the machine', HELD, ['INSUFFICIENT_STOCK', 'CASH_MOVED'])
  @ApiBody({ schema: piecesSchema('The pieces to add.', { 100: 1, 200: 1 }) })
  loadStock(
    @Query() { machine: machineId, place, note, lastSequence }: StockOrderQuery,
    @CashBody(DenominationPipe) cash: Cash,
    @SenderOf() sender: Sender,
  ): Promise<Booking> {
    return this.stock.load({ machineId, ...sender, place, note, lastSequence }, cash);
  }

  @Post('Withdraw')
  @Access(CLERKS)
  @BooksEntry('Take pieces out of the machine', HELD, ['INSUFFICIENT_STOCK', 'CASH_MOVED'])
  @ApiBody({ schema: piecesSchema('The pieces to take out.', { 1000: 1 }) })
  withdrawStock(
    @Query() { machine: machineId, place, note, lastSequence }: StockOrderQuery,
    @CashBody(WithdrawalPipe) cash: Cash,
    @SenderOf() sender: Sender,
  ): Promise<Booking> {
    return this.stock.withdraw({ machineId, ...sender, place, note, lastSequence }, cash);
  }

  @Post('Recount')
  @Access(CLERKS)
  @BooksEntry('Set the stock to what was counted', HELD, ['CASH_MOVED'])
  @ApiBody({
    schema: piecesSchema('All pieces that are there; a missing denomination is 0.', {
      500: 1,
      1000: 2,
    }),
  })
  recountStock(
    @Query() { machine: machineId, place, note, lastSequence }: StockOrderQuery,
    @CashBody(RecountPipe) cash: Cash,
    @SenderOf() sender: Sender,
  ): Promise<Booking> {
    return this.stock.recount({ machineId, ...sender, place, note, lastSequence }, cash);
  }

  @Post('Refill')
  @Access(CLERKS)
  @BooksEntry(
    'Withdraw and load in one go',
    'The pieces that the machine holds in the default currency.',
    ['INSUFFICIENT_STOCK', 'CASH_MOVED'],
  )
  @ApiBody({ type: RefillDto, examples: { coins: { value: { load: { 100: 1 }, withdraw: {} } } } })
  refillStock(
    @Query() { machine: machineId, note, lastSequence }: GuardedQuery,
    @Body() { load, withdraw }: RefillDto,
    @SenderOf() sender: Sender,
  ): Promise<Booking> {
    return this.stock.refill(
      { machineId, ...sender, note, lastSequence },
      this.loads.transform({ pieces: load }),
      this.withdrawals.transform({ pieces: withdraw }),
    );
  }
}
