import { Controller, Get, Query } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import { ROLES } from '../platform/common/caller.js';
import { Access } from '../platform/http/access.decorator.js';
import { Operation } from '../platform/http/operation.decorator.js';
import { MachineQuery } from '../platform/http/queries.js';
import { CurrenciesDto, toCurrenciesDto } from './currencies.dto.js';
import { CurrenciesService } from './currencies.service.js';

@Controller('api/v1/Currencies')
export class CurrenciesController {
  constructor(private readonly currencies: CurrenciesService) {}

  @Get()
  @Access(['kiosk', ...ROLES], 'nothing')
  @Operation('List the currencies and the rounding rule')
  @ApiOkResponse({ description: 'They are the same for every machine.', type: CurrenciesDto })
  getCurrencies(@Query() _query: MachineQuery): CurrenciesDto {
    return toCurrenciesDto(this.currencies);
  }
}
