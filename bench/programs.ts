import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

/** The programs that the benchmark and the tests start, all on loopback. */

export const MAIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));

export function onPath(name: string): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  await new Promise((resolve) => server.close(resolve));
  return typeof address === 'object' && address ? address.port : 0;
}

export interface Running {
  readonly url: string;
  readonly child: ChildProcess;
  /** Returns its exit status. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export async function started(child: ChildProcess, url: string, path: string): Promise<Running> {
  const ended = once(child, 'exit');
  while (
    !(await fetch(url + path).then(
      (response) => response.text(),
      () => undefined,
    ))
  ) {
    if (child.exitCode !== null)
      throw new Error(`${child.spawnargs.join(' ')} ended with status ${child.exitCode}`);
    await sleep(100);
  }
  return {
    url,
    child,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await ended)[0];
    },
  };
}

export async function startServer(args: string[], main = MAIN): Promise<Running> {
  const port = await freePort();
  return started(
    spawn(process.execPath, [main, 'serve', '--port', String(port), ...args], { stdio: 'ignore' }),
    `http://127.0.0.1:${port}/`,
    'health',
  );
}

/** Waits until a server has its graph loaded, or has found it too large, and says which. */
export async function graphSettled({ url }: { url: string }): Promise<string> {
  while (true) {
    const response = await fetch(`${url}health`);
    const { graph }: { graph: string } = JSON.parse(await response.text());
    if (graph !== 'loading') return graph;
    await sleep(100);
  }
}

/** The credentials of a new Virtuoso database. */
export const VIRTUOSO_LOGIN = { ESTAMPILLE_STORE_USER: 'dba', ESTAMPILLE_STORE_PASSWORD: 'dba' };

export async function startVirtuoso(
  folder: string,
  { port = 0, mostRows = 1_000_000, buffers = 20_000 } = {},
): Promise<Running> {
  const httpPort = port || (await freePort());
  mkdirSync(folder, { recursive: true });
  const settings = `[Database]
DatabaseFile = virtuoso.db
TransactionFile = virtuoso.trx
ErrorLogFile = virtuoso.log
[Parameters]
ServerPort = 127.0.0.1:${await freePort()}
DisableUnixSocket = 1
NumberOfBuffers = ${buffers}
MaxDirtyBuffers = ${Math.floor(buffers * 0.75)}
CaseMode = 2
[HTTPServer]
ServerPort = 127.0.0.1:${httpPort}
ServerRoot = .
ServerThreads = 60
MaxClientConnections = 60
MaxKeepAlives = 60
[SPARQL]
ResultSetMaxRows = ${mostRows}
`;
  writeFileSync(join(folder, 'virtuoso.ini'), settings);
  const child = spawn('virtuoso-t', ['+foreground', '+configfile', 'virtuoso.ini'], {
    cwd: folder,
    stdio: 'ignore',
  });
  return started(child, `http://127.0.0.1:${httpPort}/`, 'sparql?query=ASK%7B%7D');
}

/** A program's resident memory: now, or with VmHWM at its peak. Linux only. */
export function megabytesOf({ child }: Running, measure = 'VmRSS'): number {
  const status = readFileSync(`/proc/${child.pid}/status`, 'utf8');
  return Number(new RegExp(`${measure}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
}
