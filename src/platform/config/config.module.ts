import type { DynamicModule } from '@nestjs/common';
import { ConfigModule, registerAs } from '@nestjs/config';
import type { Settings } from './settings.js';

const NAMESPACES = ['money', 'http', 'access', 'log', 'time'] as const;

/** Provides each namespace from settings that `loadSettings` has read and checked together. */
export function configModuleFor(settings: Settings): Promise<DynamicModule> {
  return ConfigModule.forRoot({
    isGlobal: true,
    // loadSettings has read .env already: ConfigModule's own reader knows only UTF-8.
    ignoreEnvFile: true,
    load: NAMESPACES.map((name) => registerAs(name, () => settings[name])),
  });
}
