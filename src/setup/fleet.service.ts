import { Injectable, StreamableFile } from '@nestjs/common';
import { DifferencesRepository } from '../ledger/differences.repository.js';
import { type Machine, shownInCashbox } from '../machines/machine.js';
import { MachinesRepository } from '../machines/machines.repository.js';
import { CurrenciesService } from '../money/currencies.service.js';
import { holdingsToJson } from '../money/holdings.js';
import { piecesToJson } from '../money/pieces.js';
import { toMajor } from '../platform/common/units.js';
import { LongRead } from '../platform/database/long-read.js';
import { type Session, UnitOfWork } from '../platform/database/unit-of-work.js';
import { jsonPage } from '../platform/http/json-page.js';
import { StockRepository } from '../stock/stock.repository.js';
import type { Till } from '../stock/till.js';
import type { SettingsChange } from './machine-settings.pipe.js';
import { type MachineDto, MachinesQuery } from './machines.dto.js';

/** Small enough that a checkout which arrives behind a slice hardly waits. */
const SLICE_SIZE = 25;

export interface Lane extends Till {
  openDifferences: number;
}

@Injectable()
export class FleetService {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly machines: MachinesRepository,
    private readonly stock: StockRepository,
    private readonly differences: DifferencesRepository,
    private readonly currencies: CurrenciesService,
  ) {}

  page({ after, limit }: MachinesQuery, ended: AbortSignal): Promise<StreamableFile> {
    return jsonPage('machines', this.walk(this.unitOfWork.longRead(ended), after), limit, {
      item: (lane) => this.toDto(lane),
      next: ({ machine }) => machine.id,
    });
  }

  /** The machines in the order of their ids. */
  walk(reading: LongRead, after = ''): AsyncGenerator<Lane[]> {
    return reading.walk(SLICE_SIZE, async (session, previous) =>
      this.lanesOf(
        session,
        await this.machines.page(session, previous?.machine.id ?? after, SLICE_SIZE),
      ),
    );
  }

  lane(id: string): Promise<Lane> {
    return this.unitOfWork.read((session) => this.laneOf(session, id));
  }

  /** Later settings stay, since older programs do not know them. */
  put(id: string, change: SettingsChange): Promise<MachineDto> {
    return this.save(id, { name: null, cashboxOnly: {}, maxChangePieces: null, ...change }, true);
  }

  async save(id: string, change: SettingsChange, mayCreate = false): Promise<MachineDto> {
    const lane = await this.unitOfWork.write(id, async (session) => {
      if (!mayCreate) await this.machines.lock(session, id);
      await this.machines.save(session, { id, ...change });
      return this.laneOf(session, id);
    });
    return this.toDto(lane);
  }

  toDto(lane: Lane): MachineDto {
    const { code } = this.currencies.default;
    const { id, name, cashboxOnly, maxChangePieces, capacity, maxPayout } = lane.machine;
    return {
      id,
      name,
      cashboxOnly: (cashboxOnly[code] ?? []).map(toMajor),
      maxChangePieces,
      stock: holdingsToJson(lane.held),
      cashbox: holdingsToJson(shownInCashbox(lane, code)),
      capacity: piecesToJson(new Map(capacity[code])),
      maxPayout: maxPayout[code] === undefined ? null : toMajor(maxPayout[code]),
      openDifferences: lane.openDifferences,
      lastSequence: lane.machine.lastSequence,
    };
  }

  private async laneOf(session: Session, id: string): Promise<Lane> {
    return (await this.lanesOf(session, [await this.machines.get(session, id)]))[0]!;
  }

  private async lanesOf(session: Session, machines: Machine[]): Promise<Lane[]> {
    if (machines.length === 0) return [];
    const ids = machines.map(({ id }) => id);
    const [stocks, open] = await Promise.all([
      this.stock.ofEach(session, ids),
      this.differences.countByMachine(session, ids[0]!, ids.at(-1)!),
    ]);
    return machines.map((machine, at) => ({
      machine,
      ...stocks[at]!,
      openDifferences: open.get(machine.id) ?? 0,
    }));
  }
}
