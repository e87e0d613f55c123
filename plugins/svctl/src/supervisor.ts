// Talks to a supervisor through the files in a service's supervise/ folder. Nothing here can block.
import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { fsPath } from '@myshell/lib/bytes';
import { codeOf } from '@myshell/lib/errors';
import { ServiceError } from './error.js';
import { parseStatus, type StatusFile } from './status.js';

export function readStatus(service: string): StatusFile {
  // The status file outlives its supervisor. The pipe `ok` has a reader only while that runs.
  withPipe(service, 'ok', () => undefined);
  const bytes = Buffer.alloc(64);
  const size = withFile(service, 'status', constants.O_RDONLY, (file) => readSync(file, bytes));
  const status = parseStatus(bytes.subarray(0, size));
  if (!status) throw foreign(service, 'status');
  return status;
}

export function writeControl(service: string, letters: string): void {
  withPipe(service, 'control', (pipe) => writeSync(pipe, letters));
}

function withPipe(service: string, name: string, use: (pipe: number) => unknown): void {
  withFile(service, name, constants.O_WRONLY, (file) => {
    if (!fstatSync(file).isFIFO()) throw foreign(service, name);
    use(file);
  });
}

function withFile<T>(service: string, name: string, mode: number, use: (file: number) => T): T {
  let file: number | undefined;
  try {
    file = openSync(fsPath(`${service}/supervise/${name}`), mode | constants.O_NONBLOCK);
    return use(file);
  } catch (error) {
    throw explain(error, service);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function explain(error: unknown, service: string): unknown {
  switch (codeOf(error)) {
    case 'ENOENT':
    case 'ENOTDIR':
    case 'ENXIO':
    case 'EPIPE':
      return new ServiceError(
        'NO_SUPERVISOR',
        `No supervisor runs in ${service}. Start runsv or supervise there.`,
      );
    case 'EAGAIN':
      return new ServiceError(
        'NO_SUPERVISOR',
        `The supervisor in ${service} takes no orders. Is it stopped?`,
      );
    case 'EACCES':
      return new ServiceError('DENIED', `${service}/supervise: permission denied. Run this as its owner.`);
    default:
      return error;
  }
}

function foreign(service: string, name: string): ServiceError {
  return new ServiceError('UNSUPPORTED', `${service}/supervise/${name} is not from runit or daemontools.`);
}
