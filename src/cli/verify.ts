import { NestFactory } from '@nestjs/core';
import { openDatabase, requireStoredDatabase } from '../app.database.js';
import { AppModule } from '../app.module.js';
import { AuditService } from '../back-office/audit/audit.service.js';
import { isUnavailable } from '../platform/common/app-error.js';
import { loadCommandSettings } from '../platform/config/settings.js';
import { requireMigrated } from '../platform/database/startup-checks.js';

const PROGRESS_EVERY = 50_000;

export async function verify(): Promise<void> {
  const settings = loadCommandSettings();
  requireStoredDatabase(settings);
  const dataSource = await openDatabase(settings, requireMigrated);
  const app = await NestFactory.createApplicationContext(
    AppModule.forRoot({ ...settings, logLevel: 'silent' }, dataSource),
    { logger: false, abortOnError: false },
  );

  const checked = { machines: 0, entries: 0, faults: 0 };
  const onProgress = (entries: number): void => {
    const milestone = (checked.entries % PROGRESS_EVERY) + entries >= PROGRESS_EVERY;
    checked.entries += entries;
    const passed = checked.entries - (checked.entries % PROGRESS_EVERY);
    if (milestone) console.error(`${passed} entries checked...`);
  };
  const auditor = app.get(AuditService);
  try {
    for await (const id of auditor.machineIds()) {
      const faults = await auditor.audit(id, onProgress);
      for (const fault of faults) console.log(`Machine ${id}: ${fault}.`);
      checked.machines++;
      checked.faults += faults.length;
    }
  } catch (error) {
    if (!isUnavailable(error)) throw error;
    console.error(
      'The check could not finish: the database is away, or another program holds a lock. Run it again.',
    );
    process.exitCode = checked.faults > 0 ? 1 : 2;
    return;
  } finally {
    await app.close();
  }

  const verdict =
    checked.faults === 0 ? 'The ledger matches the stock' : `Differences found: ${checked.faults}`;
  console.log(`${verdict} (machines: ${checked.machines}, entries: ${checked.entries}).`);
  if (checked.faults > 0) process.exitCode = 1;
}
