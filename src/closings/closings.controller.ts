import { Body, Controller, Get, Param, Post, Query, StreamableFile } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import { type Caller, CLERKS, ROLES } from '../platform/common/caller.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Page } from '../platform/formats/page.js';
import { Access } from '../platform/http/access.decorator.js';
import { NoBody } from '../platform/http/body.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { csvFile, csvReply } from '../platform/http/csv-file.js';
import { DtoPipe } from '../platform/http/dto.pipe.js';
import { CurrentLongRead } from '../platform/http/long-read.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { MachineQuery, RequiredNoteQuery } from '../platform/http/queries.js';
import { BookingQuery } from '../stock/booking/booking-query.decorator.js';
import { BookingRoute } from '../stock/booking/booking-route.decorator.js';
import type { BookingContext, BookingResult } from '../stock/booking/booking.js';
import { LastSequenceQuery } from '../stock/stock.dto.js';
import { CloseDayService } from './close-day.service.js';
import { ClosingPipe, type ClosingRequest } from './closing-request.js';
import { ClosingDto, ClosingPageDto, CurrentClosingDto, toClosingDto } from './closing.dto.js';
import { ClosingPath, ClosingRequestDto, ClosingsQuery, JournalQuery } from './closings.queries.js';
import { ClosingsService } from './closings.service.js';
import { JOURNAL_COLUMNS } from './journal.js';
import { JournalService } from './journal.service.js';
import { OpenPeriodService } from './open-period.service.js';

const THE_CLOSING = { description: 'The closing.', type: ClosingDto };

@Controller('api/v1/Closings')
export class ClosingsController {
  constructor(
    private readonly closeDay: CloseDayService,
    private readonly periods: OpenPeriodService,
    private readonly closings: ClosingsService,
    private readonly journal: JournalService,
  ) {}

  @Post()
  @Access(CLERKS)
  @BookingRoute(
    'Count, take out, load and close, all or none',
    THE_CLOSING.description,
    ['INSUFFICIENT_STOCK', 'CASH_MOVED'],
    { type: ClosingDto },
  )
  @ApiBody({
    type: ClosingRequestDto,
    examples: {
      uncounted: { value: {} },
      counted: {
        value: { counted: { cashbox: { HUF: { 10000: 3 } } }, takings: { HUF: { 10000: 3 } } },
      },
    },
  })
  createClosing(
    @BookingQuery(LastSequenceQuery) context: BookingContext,
    @Body(new DtoPipe(ClosingRequestDto), ClosingPipe) request: ClosingRequest,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<BookingResult> {
    return this.closeDay.close({ ...context, caller }, request, longRead);
  }

  @Get()
  @Access(ROLES, 'closing')
  @Operation('List closings', ['MACHINE_NOT_FOUND', 'STORE_NOT_FOUND'])
  @ApiOkResponse({ description: 'A page, the latest day first.', type: ClosingPageDto })
  listClosings(
    @Query() query: ClosingsQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<ClosingPageDto>> {
    return this.closings.page(query, caller, longRead);
  }

  @Get('Current')
  @Access(ROLES)
  @Operation('Sum up what no closing covers yet', ['MACHINE_NOT_FOUND'])
  @ApiOkResponse({ description: 'The open period so far.', type: CurrentClosingDto })
  getCurrentClosing(
    @Query() { machine }: MachineQuery,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<CurrentClosingDto> {
    return this.periods.current(machine, longRead);
  }

  @Get('Export')
  @Access(ROLES, 'closing')
  @Operation('Export the journal as CSV', ['MACHINE_NOT_FOUND', 'STORE_NOT_FOUND'])
  @ApiOkResponse(
    csvReply('A row for each figure, the oldest day first.', JOURNAL_COLUMNS, 'journal.csv'),
  )
  async exportJournal(
    @Query() query: JournalQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<StreamableFile> {
    return csvFile('journal.csv', await this.journal.export(query, caller, longRead));
  }

  @Get(':number')
  @Access(ROLES, 'closing')
  @Operation('Read a closing', ['MACHINE_NOT_FOUND', 'CLOSING_NOT_FOUND'])
  @ApiOkResponse(THE_CLOSING)
  async getClosing(
    @Param() { number }: ClosingPath,
    @Query() { machine }: MachineQuery,
  ): Promise<ClosingDto> {
    return toClosingDto(await this.closings.get(machine, number));
  }

  @Post(':number/Approve')
  @Access(['manager'], 'closing')
  @Operation('Approve a closing', ['MACHINE_NOT_FOUND', 'CLOSING_NOT_FOUND', 'NOT_OPEN'])
  @ApiOkResponse(THE_CLOSING)
  async approveClosing(
    @Param() { number }: ClosingPath,
    @Query() { machine, note }: RequiredNoteQuery,
    @CurrentCaller() caller: Caller,
    @NoBody() _body: void,
  ): Promise<ClosingDto> {
    return toClosingDto(await this.closings.approve(machine, number, note, caller));
  }
}
