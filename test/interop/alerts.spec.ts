import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApp } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { scratchFolder } from '../support/scratch.js';
import { sellExactly } from '../support/store.js';

const [, RULES] = /```yaml\n(groups:.*?)```/s.exec(readFileSync('docs/operations.md', 'utf8'));
const NOON = Date.parse('2026-12-21T12:00Z');

/** Gives promtool's complaints, if Prometheus would not fire exactly these alerts after ten such scrapes. */
function complaintsOf(scrape, alertname, summaries) {
  const folder = scratchFolder();
  const series = [...scrape.matchAll(/^(checkout_\S+) (\d+)$/gm)];
  const exp_alerts = summaries.map((summary) => ({
    exp_labels: { machine: 'default' },
    exp_annotations: { summary },
  }));
  const test = {
    interval: '1m',
    input_series: series.map(([, name, value]) => ({ series: name, values: `${value}+0x10` })),
    alert_rule_test: [{ eval_time: '10m', alertname, exp_alerts }],
  };
  writeFileSync(join(folder, 'rules.yml'), RULES);
  writeFileSync(
    join(folder, 'test.yml'),
    JSON.stringify({ rule_files: ['rules.yml'], tests: [test] }),
  );
  const { status, stdout, stderr, error } = spawnSync('promtool', ['test', 'rules', 'test.yml'], {
    cwd: folder,
  });
  return status === 0 ? '' : `${error ?? ''}${stdout}${stderr}`;
}

async function scrapeAfter(status, minutes) {
  setClock(NOON);
  const { api } = await startApp();
  await sellExactly(api);
  await api.ok('PUT', 'Machines/default/Status', status);
  setClock(NOON + minutes * 60_000);
  return api.ok('GET', '/metrics');
}

describe.each([
  ['LaneSilent', {}, 4, 'default has sent no status for 4m 0s'],
  ['TubeJammed', { without: [200] }, 0, 'default cannot pay 1 of its denominations'],
  ['CashboxFull', { cashbox: 'full' }, 0, 'The cashbox of default is full'],
  ['LaneNotClosed', {}, 48 * 60, 'default has sales from 2d 0h 0m 0s ago that no closing covers'],
])("the manual's alert %s", (alert, status, minutes, summary) => {
  it('fires in Prometheus on a real scrape', async () => {
    expect(complaintsOf(await scrapeAfter(status, minutes), alert, [summary])).toBe('');
  });

  it('is quiet for a lane that has just reported a high cashbox', async () => {
    expect(complaintsOf(await scrapeAfter({ cashbox: 'high' }, 1), alert, [])).toBe('');
  });
});
