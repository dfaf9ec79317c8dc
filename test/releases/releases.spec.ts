// The folders beside this file stand for programs and databases in use, so they are never edited.
import { cpSync, readFileSync } from 'node:fs';
import { queryPostgres } from '../../harness/postgres.js';
import { SEAL_VERSIONS } from '../../src/closings/seal.js';
import { PROFILES } from '../../src/platform/config/profiles.js';
import { startApp, startAt } from '../support/app.js';
import { setClock } from '../support/clock.js';
import { expectToVerify, runInProcess } from '../support/commands.js';
import { copyBooks, otherEngine } from '../support/copy.js';
import { expectWholeFeed } from '../support/feed.js';
import {
  databaseFile,
  newPlace,
  OPERATOR_KEY,
  shared,
  STORED_PROFILES,
} from '../support/scratch.js';

const RELEASES = ['1.0.0', '1.1.0', '1.2.0', '1.3.0', '1.4.0'];
const SEAL_VERSION_BY_RELEASE = { '1.2.0': 1, '1.3.0': 2, '1.4.0': 3 };
const read = (name: string) => readFileSync(`test/releases/${name}`, 'utf8');

const isPieces = (value) => Object.keys(value).every((key) => /^([\d.]+|[A-Z]{3})$/.test(key));

/** Today's value without the fields that were added. Pieces and currencies may gain no key. */
function asReleased(today, released) {
  if (typeof released !== 'object' || !released || !today) return today;
  if (Array.isArray(released)) return today.map((item, at) => asReleased(item, released[at]));
  const keys = Object.keys(isPieces(released) ? today : released);
  return Object.fromEntries(keys.map((key) => [key, asReleased(today[key], released[key])]));
}

/** A closing that is made under a later version of the seal rightly has another seal than the recorded one. */
const maskNewerSeals = (release: string) => (name, value) =>
  SEAL_VERSIONS.length > SEAL_VERSION_BY_RELEASE[release] &&
  /^(seal|previousSeal)$/.test(name) &&
  value
    ? 'SEAL'
    : value;

async function repeat(api, kioskKey, { request, reply: released }) {
  const { method, path, body, key, kiosk, token } = request;
  const caller = kiosk || token ? api.as(token ?? kioskKey) : api;
  const reply = await caller.send(method, path, body, key && { 'idempotency-key': key });
  return asReleased(reply, released);
}

async function copyToOtherEngine(source) {
  const { DATABASE: profile } = source.environment;
  const CHANGE_SOLVER = PROFILES[profile].solver;
  const target = await newPlace(otherEngine(profile), { OPERATOR_KEY, CHANGE_SOLVER });
  await runInProcess(source, 'migrate', 'run');
  expect(await copyBooks(source, target)).toMatchObject({ status: 0, stderr: '' });
  return target;
}

describe.each(RELEASES.flatMap((version) => STORED_PROFILES.map((profile) => [version, profile])))(
  'version %s on %s',
  (version, profile) => {
    const day = read(`${version}/${profile.toLowerCase()}-day.jsonl`)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const issuing = day.find(({ request }) => request.path.endsWith('/Key'));

    const stopClockAsRecorded = () => void (issuing.request.now && setClock(issuing.request.now));
    beforeEach(stopClockAsRecorded);

    const kioskKey = issuing.reply.body.key;

    describe.each([
      ['that', async (place) => place],
      ['whose copy on the other engine', copyToOtherEngine],
    ])('left a database %s', (_, moved) => {
      const opened = shared(async () => {
        stopClockAsRecorded();
        const place = await newPlace(profile, { OPERATOR_KEY });
        if (profile === 'SQLite') cpSync(`test/releases/${version}/sqlite.db`, databaseFile(place));
        else await queryPostgres(place.environment.DATABASE_URL, read(`${version}/postgres.sql`));
        const opened = await moved(place);
        return { place: opened, ...(await startAt(opened)) };
      });

      it('replays each booking that is retried under its key', async () => {
        const booked = day.filter(({ request, reply }) => request.key && reply.status === 200);
        expect(booked.length).toBeGreaterThan(90);
        for (const { request, reply: first } of booked) {
          const reply = { ...first, headers: { ...first.headers, 'idempotent-replayed': 'true' } };
          // A replayed closing shows the approval that it has got since.
          reply.body = Object.fromEntries(
            Object.entries(first.body).filter(([name]) => name !== 'approval'),
          );
          expect(await repeat(opened.api, kioskKey, { request, reply })).toEqual(reply);
        }
      });

      it('reads as it did', async () => {
        // `closing` marks the reads at the end of the recorded day, and not a POST to Closings.
        for (const step of day.filter(({ request }) => request.closing)) {
          expect(await repeat(opened.api, kioskKey, step)).toEqual(step.reply);
        }
      });

      it('is in the feed, with its closings', async () => {
        const items = await opened.api.feed();
        await expectWholeFeed(opened.api, items);
        const { closings } = await opened.api.ok('GET', 'Closings');
        expect(new Set(items.flatMap(({ closing }) => closing ?? []))).toEqual(new Set(closings));
      });

      it('verifies', () => expectToVerify(opened.place));
    });

    it('gave the replies that are given today', async () => {
      const { api } = await startApp(profile, { OPERATOR_KEY });
      const timeless = (reply) =>
        JSON.parse(
          JSON.stringify(reply, maskNewerSeals(version))
            .replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, 'TIME')
            // Version 1.1 claimed more than it knew.
            .replace('a later count has found the same', 'the recycler has been counted since')
            // In version 1.2, a discrepancy included what a jam report had explained.
            .replaceAll('"discrepancy":1300,', '"discrepancy":1100,')
            .replaceAll('"discrepancy":38285,', '"discrepancy":38085,'),
        );
      // Keys, passwords and tokens are random, so today's take the place of the recorded ones.
      const secrets = new Map();
      const withSecrets = (value) =>
        JSON.parse(JSON.stringify(value), (_, item) => secrets.get(item) ?? item);
      for (const step of day) {
        const reply = await repeat(api, secrets.get(issuing.reply.body.key), withSecrets(step));
        for (const name of ['key', 'password', 'token']) {
          if (step.reply.body[name]) secrets.set(step.reply.body[name], reply.body[name]);
        }
        expect([step.request, timeless(reply)]).toEqual([
          step.request,
          timeless(withSecrets(step.reply)),
        ]);
      }
    });
  },
);

it.each(RELEASES)('openapi.json keeps every name that it had in version %s', (version) => {
  const namesIn = ({ paths, components }) => [
    ...Object.entries(paths).flatMap(([path, item]) =>
      Object.entries(item).flatMap(([method, { operationId, tags, parameters, responses }]) =>
        [...tags, ...parameters.map(({ name }) => name), ...Object.keys(responses)].map(
          (name) => `${method} ${path} ${operationId} ${name}`,
        ),
      ),
    ),
    ...Object.entries(components.schemas).flatMap(([schema, { properties = {} }]) =>
      Object.keys(properties).map((property) => `${schema}.${property}`),
    ),
  ];
  expect(namesIn(JSON.parse(readFileSync('openapi.json', 'utf8')))).toEqual(
    expect.arrayContaining(namesIn(JSON.parse(read(`${version}/openapi.json`)))),
  );
});
