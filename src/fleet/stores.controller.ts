import { Body, Controller, Get, Param, Put, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { type Caller, ROLES } from '../platform/common/caller.js';
import { LongRead } from '../platform/database/long-read.js';
import type { Page } from '../platform/formats/page.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { CurrentLongRead } from '../platform/http/long-read.decorator.js';
import { BODY_ERRORS, Operation } from '../platform/http/operation.decorator.js';
import { NoQuery } from '../platform/http/queries.js';
import { IdPageQuery } from './machines.dto.js';
import { StoreDto, StorePageDto, StorePath, StoreSettingsDto } from './stores.dto.js';
import { StoresService } from './stores.service.js';

const THE_STORE = { description: 'The store.', type: StoreDto };

@Controller('api/v1/Stores')
export class StoresController {
  constructor(private readonly stores: StoresService) {}

  @Get()
  @Access(ROLES, 'store')
  @Operation('List the stores')
  @ApiOkResponse({ description: 'A page, in the order of the ids.', type: StorePageDto })
  listStores(
    @Query() query: IdPageQuery,
    @CurrentCaller() caller: Caller,
    @CurrentLongRead() longRead: LongRead,
  ): Promise<Page<StorePageDto>> {
    return this.stores.page(query, caller, longRead);
  }

  @Get(':id')
  @Access(ROLES, 'store')
  @Operation('Read a store', ['STORE_NOT_FOUND'])
  @ApiOkResponse(THE_STORE)
  getStore(@Param() { id }: StorePath, @Query() _query: NoQuery): Promise<StoreDto> {
    return this.stores.get(id);
  }

  @Put(':id')
  @Access(['manager'], 'all stores')
  @Operation('Create a store, or change the settings that are named', [
    'LIMIT_EXCEEDED',
    ...BODY_ERRORS,
  ])
  @ApiOkResponse(THE_STORE)
  putStore(
    @Param() { id }: StorePath,
    @Query() _query: NoQuery,
    @Body() settings: StoreSettingsDto,
    @CurrentCaller() { by }: Caller,
  ): Promise<StoreDto> {
    return this.stores.put(id, settings, by);
  }
}
