// Writes openapi.json from the built application.
import { writeFileSync } from 'node:fs';
import { createAppFrom } from '../dist/src/app.factory.js';
import { loadSettings } from '../dist/src/platform/config/settings.js';
import { describeApi } from '../dist/src/platform/http/openapi.js';

const app = await createAppFrom(loadSettings({ DATABASE: 'InMemory' }));
writeFileSync('openapi.json', `${JSON.stringify(describeApi(app), null, 2)}\n`);
await app.close();
