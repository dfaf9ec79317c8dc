import { NestFactory } from '@nestjs/core';
import { openDatabase, requireStoredDatabase } from '../app.database.js';
import { AppModule } from '../app.module.js';
import { AuditService } from '../back-office/audit/audit.service.js';
import { isUnavailable } from '../platform/common/app-error.js';
import type { Settings } from '../platform/config/settings.js';
import { requireMigrated } from '../platform/database/startup-checks.js';
import type { Output } from './command.js';

const PROGRESS_EVERY = 50_000;

export async function verify(settings: Settings, output: Output): Promise<number> {
  requireStoredDatabase(settings);
  const dataSource = await openDatabase(settings, requireMigrated);
  const app = await NestFactory.createApplicationContext(
    AppModule.forRoot({ ...settings, log: { level: 'silent' } }, dataSource),
    { logger: false, abortOnError: false },
  );

  const checked = { machines: 0, entries: 0, faults: 0 };
  const onProgress = (entries: number): void => {
    const milestone = (checked.entries % PROGRESS_EVERY) + entries >= PROGRESS_EVERY;
    checked.entries += entries;
    const passed = checked.entries - (checked.entries % PROGRESS_EVERY);
    if (milestone) output.error(`${passed} entries checked...`);
  };
  const auditor = app.get(AuditService);
  try {
    for await (const id of auditor.machineIds()) {
      const faults = await auditor.audit(id, onProgress);
      for (const fault of faults) output.log(`Machine ${id}: ${fault}.`);
      checked.machines++;
      checked.faults += faults.length;
    }
  } catch (error) {
    if (!isUnavailable(error)) throw error;
    output.error(
      'The check could not finish: the database is away, or another program holds a lock. Run it again.',
    );
    return checked.faults > 0 ? 1 : 2;
  } finally {
    await app.close();
  }

  const verdict =
    checked.faults === 0 ? 'The ledger matches the stock' : `Differences found: ${checked.faults}`;
  output.log(`${verdict} (machines: ${checked.machines}, entries: ${checked.entries}).`);
  return checked.faults > 0 ? 1 : 0;
}
