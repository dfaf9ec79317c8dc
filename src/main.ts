#!/usr/bin/env node
import { Argument, program } from 'commander';
import { createRequire } from 'node:module';
import type { Command } from './cli/command.js';
import { CONSOLE_OUTPUT } from './cli/console-output.js';
import { exitWith } from './cli/exit.js';
import { keepHeapSmall } from './cli/heap.js';
import { looksLikeAddress } from './platform/config/database-address.js';

const { name, version, description } = createRequire(import.meta.url)(
  '../../package.json',
) as Record<'name' | 'version' | 'description', string>;

/** Runs a command with this process's settings and console. */
async function execute<Arguments extends unknown[]>(
  command: Command<Arguments>,
  ...args: Arguments
): Promise<void> {
  keepHeapSmall();
  const { loadCommandSettings } = await import('./cli/command.js');
  process.exitCode = await command(loadCommandSettings(), CONSOLE_OUTPUT, ...args);
}

/** Commander repeats an argument that it cannot place, and that may be a URL with its password. */
function withoutAddresses(message: string): string {
  const addresses = process.argv.slice(2).filter(looksLikeAddress);
  return addresses.reduce((text, address) => text.replaceAll(address, '...'), message);
}

// Each command is imported when it is run, which keeps --help quick.
program
  .name(name)
  .version(version)
  .description(`${description}\nWithout a command, it serves the API.`)
  .addHelpText(
    'after',
    '\nSettings come from the environment, .env and appsettings.json: see .env.example.',
  )
  .showHelpAfterError('Run with --help for the commands.')
  .configureOutput({ outputError: (message, write) => write(withoutAddresses(message)) })
  .helpCommand(true)
  .allowExcessArguments()
  .action(async () => {
    if (program.args.length > 0) program.error(`error: unknown command '${program.args[0]}'`);
    await (await import('./cli/serve.js')).serve();
  });

program
  .command('migrate')
  .description('run the pending migrations, revert the last one, or show them')
  .addArgument(new Argument('<action>').choices(['run', 'revert', 'show']))
  .allowExcessArguments(false)
  .action(async (action: 'run' | 'revert' | 'show') =>
    execute((await import('./cli/migrate.js')).migrate, action),
  );

program
  .command('verify')
  .description('hold every ledger against its stock and its closings; exits 1 on a difference')
  .allowExcessArguments(false)
  .action(async () => execute((await import('./cli/verify.js')).verify));

program
  .command('backup')
  .description('copy the SQLite database, also while it is in use')
  .argument('<file>', 'where to write the copy; it must not exist')
  .allowExcessArguments(false)
  .action(async (file: string) => execute((await import('./cli/backup.js')).backup, file));

program
  .command('copy')
  .description('copy the books to another database, and check the copy; stop the service first')
  .argument('<target>', 'a PostgreSQL URL or a SQLite file that has no books')
  .allowExcessArguments(false)
  .action(async (target: string) => execute((await import('./cli/copy/copy.js')).copy, target));

await program.parseAsync().catch(exitWith);
