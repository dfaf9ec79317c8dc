import { Injectable, type PipeTransform } from '@nestjs/common';
import type { Machine } from '../machines/machine.entity.js';
import { CashParser } from '../money/cash-parser.js';
import { CurrenciesService } from '../money/currencies.service.js';
import type { JsonObject } from '../platform/common/json.js';
import type { Amount } from '../platform/common/units.js';
import type { MachineSettingsDto } from './machines.dto.js';

/** Turns the settings that a request names into a machine's columns. */
@Injectable()
export class MachineSettingsPipe implements PipeTransform<MachineSettingsDto, Partial<Machine>> {
  constructor(
    private readonly currencies: CurrenciesService,
    private readonly parser: CashParser,
  ) {}

  transform(body: MachineSettingsDto): Partial<Machine> {
    const { code } = this.currencies.default;
    const { cashboxOnly, capacity, maxPayout, store, retired, ...storedAsSent } = body;
    const change: Partial<Machine> = storedAsSent;
    if (cashboxOnly !== undefined)
      change.cashboxOnly = this.byCurrency(this.parser.parseDenominations(cashboxOnly ?? []));
    if (capacity !== undefined)
      change.capacity = this.byCurrency(this.parseCapacity(capacity ?? {}));
    if (maxPayout !== undefined) change.maxPayout = maxPayout === null ? {} : { [code]: maxPayout };
    if (store !== undefined) change.storeId = store;
    if (retired !== undefined) change.isRetired = retired ?? false;
    return change;
  }

  private parseCapacity(sent: JsonObject): [Amount, number][] {
    // The parser drops counts of 0, but a capacity of 0 is not the same as no capacity.
    const { pieces } = this.parser.parse({ pieces: sent }, 'counted');
    return this.parser
      .parseDenominations(Object.keys(sent))
      .map((value) => [value, pieces.get(value) ?? 0]);
  }

  private byCurrency<Item>(items: Item[]): Record<string, Item[]> {
    return items.length > 0 ? { [this.currencies.default.code]: items } : {};
  }
}
