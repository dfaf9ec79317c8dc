import { loadSettings } from '../src/platform/config/settings.js';
import { CurrenciesService } from '../src/money/currencies.service.js';

/** From these settings alone, whatever the developer's own .env says. */
export function currenciesWith(environment: Record<string, string> = {}): CurrenciesService {
  return new CurrenciesService(loadSettings(environment, 'no-settings-files').money);
}
