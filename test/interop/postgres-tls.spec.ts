import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { TLSSocket } from 'node:tls';
import { runCommand } from '../../harness/service-process.js';
import { afterTest, newPlace, withSettings } from '../support/scratch.js';

/** Runs `migrate show` through a TLS front with a self-signed certificate. `queryFor` gets that file. */
async function connectWith(queryFor: (cert: string) => string) {
  const place = await newPlace('Postgres');
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => join(place.folder, name));
  const request =
    'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1,DNS:localhost';
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'pipe' });
  const plain = new URL(place.environment.DATABASE_URL);
  const front = createServer((socket) =>
    socket.once('data', () => {
      socket.write('S');
      const near = new TLSSocket(socket, {
        isServer: true,
        key: readFileSync(key),
        cert: readFileSync(cert),
      });
      const far = connect(Number(plain.port), '127.0.0.1').on('error', () => {});
      near.on('error', () => {}).on('close', () => far.destroy());
      near.pipe(far).pipe(near);
    }),
  ).listen(0, '127.0.0.1');
  await once(front, 'listening');
  afterTest(() => front.close());
  const url = plain.href.replace(`:${plain.port}/`, `:${front.address().port}/`);
  const DATABASE_URL = `${url}?${queryFor(cert)}`;
  return runCommand(withSettings(place, { DATABASE_URL }), 'migrate', 'show');
}

describe('a PostgreSQL with a self-signed certificate', () => {
  it('is refused under sslmode=require, with advice on what to set', async () => {
    expect(await connectWith(() => 'sslmode=require')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/self-signed.*sslrootcert=.*sslmode=no-verify/),
    });
  });

  it('is accepted under sslmode=no-verify', async () => {
    expect(await connectWith(() => 'sslmode=no-verify')).toMatchObject({ status: 0 });
  });

  it('is accepted when sslrootcert names the certificate', async () => {
    const result = await connectWith((cert) => `sslmode=verify-full&sslrootcert=${cert}`);
    expect(result).toMatchObject({ status: 0 });
  });
});
