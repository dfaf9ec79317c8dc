import { Body, Controller, Get, Param, Patch, Post, Put, Query } from '@nestjs/common';
import { ApiBody, ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { KeysService } from '../access/keys.service.js';
import type { Machine } from '../machines/machine.entity.js';
import type { ErrorCode } from '../platform/common/app-error.js';
import { type Caller, ROLES } from '../platform/common/caller.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Page } from '../platform/formats/page.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { DtoPipe } from '../platform/http/dto.pipe.js';
import { CurrentLongRead } from '../platform/http/long-read.decorator.js';
import { BODY_ERRORS, Operation } from '../platform/http/operation.decorator.js';
import { NoQuery } from '../platform/http/queries.js';
import { FleetService } from './fleet.service.js';
import { LaneStatusDto, LaneStatusRequestDto } from './lane-status.dto.js';
import { LaneStatusService } from './lane-status.service.js';
import { MachineSettingsPipe } from './machine-settings.pipe.js';
import { MachineSettingsService } from './machine-settings.service.js';
import {
  MachineDto,
  MachineKeyDto,
  MachinePageDto,
  MachinePath,
  MachineSettingsDto,
  MachinesQuery,
} from './machines.dto.js';

const SETTINGS_ERRORS: ErrorCode[] = [
  'DENOMINATION_NOT_ACCEPTED',
  'INVALID_QUANTITY',
  'LIMIT_EXCEEDED',
  'STORE_NOT_FOUND',
  ...BODY_ERRORS,
];

@ApiTags('Machines')
@Controller('api/v1/Machines')
export class MachinesController {
  constructor(
    private readonly fleet: FleetService,
    private readonly settings: MachineSettingsService,
    private readonly statuses: LaneStatusService,
    private readonly keys: KeysService,
  ) {}

  @Get()
  @Access(ROLES, 'store')
  @Operation('List the machines', ['STORE_NOT_FOUND'])
  @ApiOkResponse({ description: 'A page, in the order of the ids.', type: MachinePageDto })
  listMachines(
    @Query() query: MachinesQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<MachinePageDto>> {
    return this.fleet.page(query, caller, longRead);
  }

  @Get(':id')
  @Access(['kiosk', ...ROLES])
  @Operation('Read a machine', ['MACHINE_NOT_FOUND'])
  @ApiOkResponse({ description: 'The machine.', type: MachineDto })
  async getMachine(@Param() { id }: MachinePath, @Query() _query: NoQuery): Promise<MachineDto> {
    return this.fleet.toDto(await this.fleet.getDetails(id));
  }

  @Put(':id')
  @Access(['manager'])
  @Operation('Create a machine, or replace its settings', SETTINGS_ERRORS)
  @ApiOkResponse({ description: 'The machine.', type: MachineDto })
  @ApiBody({
    type: MachineSettingsDto,
    examples: {
      lane: {
        value: { name: 'Lane 1', cashboxOnly: [10000, 20000], capacity: { 100: 250, 1000: 30 } },
      },
    },
  })
  putMachine(
    @Param() { id }: MachinePath,
    @Query() _query: NoQuery,
    @Body(new DtoPipe(MachineSettingsDto), MachineSettingsPipe) change: Partial<Machine>,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<MachineDto> {
    // PUT resets only the settings of version 1.0, so that an older program does not wipe newer ones.
    const replaced = { name: null, cashboxOnly: {}, maxChangePieces: null, ...change };
    return this.settings.change({ id, change: replaced, mayCreate: true }, caller, longRead);
  }

  @Patch(':id')
  @Access(['manager'])
  @Operation('Change only the settings that are named', ['MACHINE_NOT_FOUND', ...SETTINGS_ERRORS])
  @ApiOkResponse({ description: 'The machine.', type: MachineDto })
  @ApiBody({ type: MachineSettingsDto, examples: { refunds: { value: { maxPayout: 5000 } } } })
  patchMachine(
    @Param() { id }: MachinePath,
    @Query() _query: NoQuery,
    @Body(new DtoPipe(MachineSettingsDto), MachineSettingsPipe) change: Partial<Machine>,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<MachineDto> {
    return this.settings.change({ id, change, mayCreate: false }, caller, longRead);
  }

  @Put(':id/Status')
  @Access(['kiosk'])
  @Operation('Say how a lane is doing, once a minute', [
    'MACHINE_NOT_FOUND',
    'DENOMINATION_NOT_ACCEPTED',
    ...BODY_ERRORS,
  ])
  @ApiOkResponse({ description: 'The status. It only informs.', type: LaneStatusDto })
  @ApiBody({
    type: LaneStatusRequestDto,
    examples: { inOrder: { value: { waiting: 0, without: [], cashbox: 'ok' } } },
  })
  putLaneStatus(
    @Param() { id }: MachinePath,
    @Query() _query: NoQuery,
    @Body() status: LaneStatusRequestDto,
  ): Promise<LaneStatusDto> {
    return this.statuses.put(id, status);
  }

  @Post(':id/Key')
  @Access(['manager'])
  @Operation("Issue a machine's key", ['MACHINE_NOT_FOUND'])
  @ApiOkResponse({ description: 'The new key. The former one stops working.', type: MachineKeyDto })
  async issueMachineKey(
    @Param() { id }: MachinePath,
    @Query() _query: NoQuery,
    @CurrentCaller() { by }: Caller,
  ): Promise<MachineKeyDto> {
    return { key: await this.keys.issueToMachine(id, by) };
  }
}
