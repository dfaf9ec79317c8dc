import { NestFactory } from '@nestjs/core';
import { openDatabase, requireStoredDatabase } from '../app.database.js';
import { AppModule } from '../app.module.js';
import { AuditService } from '../back-office/audit/audit.service.js';
import { isUnavailable } from '../platform/common/app-error.js';
import type { Settings } from '../platform/config/settings.js';
import type { MigratingDataSource } from '../platform/database/migrating-data-source.js';
import { requireMigrated } from '../platform/database/startup-checks.js';
import type { Output } from './command.js';

const PROGRESS_EVERY = 50_000;

export async function verify(settings: Settings, output: Output): Promise<number> {
  requireStoredDatabase(settings);
  const dataSource = await openDatabase(settings, requireMigrated);
  let milestone = 0;
  return verifyAndClose(settings, dataSource, output, (entries) => {
    if (entries < milestone + PROGRESS_EVERY) return;
    milestone += PROGRESS_EVERY;
    output.error(`${milestone} entries checked...`);
  });
}

/** Returns the exit status of `verify`. `onProgress` gets the number of entries checked so far. */
export async function verifyAndClose(
  settings: Settings,
  dataSource: MigratingDataSource,
  output: Output,
  onProgress: (entries: number) => void,
): Promise<number> {
  const app = await NestFactory.createApplicationContext(
    AppModule.forRoot({ ...settings, log: { level: 'silent' } }, dataSource),
    { logger: false, abortOnError: false },
  );

  const checked = { machines: 0, entries: 0, faults: 0 };
  const report = (fault: string): void => {
    output.log(fault);
    checked.faults++;
  };
  const auditor = app.get(AuditService);
  try {
    for await (const id of auditor.machineIds()) {
      const faults = await auditor.audit(id, (entries) => onProgress((checked.entries += entries)));
      for (const fault of faults) report(`Machine ${id}: ${fault}.`);
      checked.machines++;
    }
    for (const fault of await auditor.auditIdSequences()) report(fault);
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
