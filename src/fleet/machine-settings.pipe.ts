import { Injectable, type PipeTransform } from '@nestjs/common';
import type { Machine } from '../machines/machine.entity.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { parseDenomination, RecountPipe } from '../money/denomination.pipe.js';
import { parseAmount } from '../money/price.js';
import type { Amount } from '../platform/common/units.js';
import { readDto } from '../platform/http/dto.pipe.js';
import { MachineSettingsDto } from './machines.dto.js';

/** Holds only the settings that the request names. */
export type SettingsChange = Partial<Machine>;

@Injectable()
export class MachineSettingsPipe implements PipeTransform<unknown, SettingsChange> {
  constructor(
    private readonly currencies: CurrenciesService,
    private readonly counts: RecountPipe,
  ) {}

  transform(body: unknown): SettingsChange {
    const sent = readDto(MachineSettingsDto, body, 'property');
    const change: SettingsChange = {};
    if (sent.name !== undefined) change.name = sent.name;
    if (sent.cashboxOnly !== undefined)
      change.cashboxOnly = this.byCurrency(this.readDenominations(sent.cashboxOnly ?? []));
    if (sent.maxChangePieces !== undefined) change.maxChangePieces = sent.maxChangePieces;
    if (sent.capacity !== undefined)
      change.capacity = this.byCurrency(this.readCapacity(sent.capacity ?? {}));
    if (sent.maxPayout !== undefined) {
      const { code } = this.currencies.default;
      change.maxPayout =
        sent.maxPayout === null ? {} : { [code]: parseAmount(sent.maxPayout, 'maxPayout') };
    }
    if (sent.store !== undefined) change.storeId = sent.store;
    if (sent.retired !== undefined) change.isRetired = sent.retired ?? false;
    return change;
  }

  private readDenominations(sent: unknown[]): Amount[] {
    const { code, denominations } = this.currencies.default;
    const listed = new Set(sent.map((value) => parseDenomination(value, denominations)));
    this.currencies.checkAccepted(code, listed);
    return [...listed].sort((a, b) => a - b);
  }

  private readCapacity(sent: object): [Amount, number][] {
    // Pieces have no zero counts, but a capacity of 0 is not the same as none.
    const { pieces } = this.counts.transform({ pieces: sent });
    return this.readDenominations(Object.keys(sent)).map((value) => [
      value,
      pieces.get(value) ?? 0,
    ]);
  }

  private byCurrency<Item>(items: Item[]): Record<string, Item[]> {
    return items.length > 0 ? { [this.currencies.default.code]: items } : {};
  }
}
