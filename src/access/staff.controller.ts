import { Body, Controller, Get, Param, Post, Put, Query, UseGuards } from '@nestjs/common';
import { ApiBody, ApiOkResponse } from '@nestjs/swagger';
import { type Caller, ROLES } from '../platform/common/caller.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Page } from '../platform/formats/page.js';
import { Access } from '../platform/http/access.decorator.js';
import { NoBody } from '../platform/http/body.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { CurrentLongRead } from '../platform/http/long-read.decorator.js';
import { BODY_ERRORS, Operation } from '../platform/http/operation.decorator.js';
import { NoQuery } from '../platform/http/queries.js';
import { KeysService } from './keys.service.js';
import { StaffEnabledGuard } from './staff-enabled.guard.js';
import {
  AuditorKeyDto,
  PersonDto,
  PersonSettingsDto,
  StaffPageDto,
  StaffPath,
  StaffQuery,
  TemporaryPasswordDto,
} from './staff.dto.js';
import { StaffService } from './staff.service.js';

@Controller('api/v1/Staff')
@UseGuards(StaffEnabledGuard)
export class StaffController {
  constructor(
    private readonly staff: StaffService,
    private readonly keys: KeysService,
  ) {}

  @Get()
  @Access(ROLES, 'store')
  @Operation('List the staff')
  @ApiOkResponse({ description: 'A page, in the order of the ids.', type: StaffPageDto })
  listStaff(
    @Query() query: StaffQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<StaffPageDto>> {
    return this.staff.page(query, caller, longRead);
  }

  @Put(':id')
  @Access(['manager'], 'clerks')
  @Operation('Add a person, or change them', ['STORE_NOT_FOUND', ...BODY_ERRORS])
  @ApiOkResponse({ description: 'The person.', type: PersonDto })
  @ApiBody({
    type: PersonSettingsDto,
    examples: {
      clerk: { value: { name: 'Evening clerk', role: 'clerk', stores: ['main-street'] } },
    },
  })
  putStaff(
    @Param() { id }: StaffPath,
    @Query() _query: NoQuery,
    @Body() settings: PersonSettingsDto,
    @CurrentCaller() caller: Caller,
  ): Promise<PersonDto> {
    return this.staff.put(id, settings, caller);
  }

  @Post(':id/Password')
  @Access(['manager'], 'clerks')
  @Operation('Issue a temporary password', ['STAFF_NOT_FOUND'])
  @ApiOkResponse({
    description: 'The former one stops working, and their sessions end.',
    type: TemporaryPasswordDto,
  })
  async issuePassword(
    @Param() { id }: StaffPath,
    @Query() _query: NoQuery,
    @CurrentCaller() caller: Caller,
    @NoBody() _body: void,
  ): Promise<TemporaryPasswordDto> {
    return { password: await this.staff.issuePassword(id, caller) };
  }

  @Post(':id/Key')
  @Operation("Issue an auditor's key", ['STAFF_NOT_FOUND'])
  @ApiOkResponse({
    description: 'It does not expire. A new key, disabling or another role ends it.',
    type: AuditorKeyDto,
  })
  async issueAuditorKey(
    @Param() { id }: StaffPath,
    @Query() _query: NoQuery,
    @CurrentCaller() { by }: Caller,
    @NoBody() _body: void,
  ): Promise<AuditorKeyDto> {
    return { key: await this.keys.issueToAuditor(id, by) };
  }
}
