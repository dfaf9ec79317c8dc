import { Body, Controller, Param, Put, Query } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import { CurrenciesDto, toCurrenciesDto } from '../money/currencies.dto.js';
import { CurrenciesService } from '../money/currencies.service.js';
import type { Caller } from '../platform/common/caller.js';
import { Access } from '../platform/http/access.decorator.js';
import { CurrentCaller } from '../platform/http/caller.decorator.js';
import { BODY_ERRORS, Operation } from '../platform/http/operation.decorator.js';
import { NoQuery } from '../platform/http/queries.js';
import { CurrencyPath, RateDto } from './rates.dto.js';
import { RatesService } from './rates.service.js';

@ApiTags('Currencies')
@Controller('api/v1/Currencies')
export class RatesController {
  constructor(
    private readonly rates: RatesService,
    private readonly currencies: CurrenciesService,
  ) {}

  @Put(':code/Rate')
  @Access(['manager'], 'all stores')
  @Operation("Set a currency's rate", ['CURRENCY_NOT_ACCEPTED', ...BODY_ERRORS])
  @ApiOkResponse({
    description: 'The rate holds for every machine, and within five seconds on every instance.',
    type: CurrenciesDto,
  })
  async putRate(
    @Param() { code }: CurrencyPath,
    @Query() _query: NoQuery,
    @Body() { rate }: RateDto,
    @CurrentCaller() { by }: Caller,
  ): Promise<CurrenciesDto> {
    await this.rates.set(code, rate, by);
    return toCurrenciesDto(this.currencies);
  }
}
