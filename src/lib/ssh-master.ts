// The master of a shared ssh connection, spoken to over its socket as OpenSSH's PROTOCOL.mux describes.
// `ssh -O` would cost a process for each, and waits for ever on one that has stopped.
import { chmodSync, lstatSync, mkdirSync } from 'node:fs';
import { connect } from 'node:net';
import { codeOf } from './errors.js';

/** A socket's path holds 104 bytes on macOS and BSD. ssh adds 17 while it binds, and a NUL. */
export const LONGEST_SOCKET = 85;

const HELLO = 0x00000001;
const VERSION = 4;
const ALIVE_CHECK = 0x10000004;
const TERMINATE = 0x10000005;
const ALIVE = 0x80000005;

export type Master =
  | { state: 'answers'; pid: number }
  /** Something listens, and says nothing. */
  | { state: 'silent' }
  /** Nothing listens, or what does is no master. */
  | { state: 'gone' | 'other' };

/** Asks whether the master runs. That says nothing of the network behind it. */
export function checkMaster(socket: string, patience: number): Promise<Master> {
  return talk(socket, patience, false);
}

/** Ends a master with its sessions. Gives what it was before. */
export function endMaster(socket: string, patience: number): Promise<Master> {
  return talk(socket, patience, true);
}

/** Makes a folder that only this user can enter. False where the name is taken by something else. */
export function makePrivateFolder(dir: string): boolean {
  try {
    mkdirSync(dir, { recursive: true, mode: 0o700 });
    const stats = lstatSync(dir);
    if (!stats.isDirectory() || stats.uid !== process.getuid?.()) return false;
    if (stats.mode & 0o077) chmodSync(dir, 0o700);
    return true;
  } catch {
    return false;
  }
}

function talk(path: string, patience: number, terminate: boolean): Promise<Master> {
  return new Promise((resolve) => {
    let master: Master = { state: 'other' };
    let received = Buffer.alloc(0);
    const socket = connect(path);
    const timer = setTimeout(() => {
      if (master.state === 'other' && received.length === 0) master = { state: 'silent' };
      socket.destroy();
    }, patience);

    const answer = (message: Buffer): void => {
      const type = message.length >= 8 ? message.readUInt32BE() : undefined;
      if (type === HELLO) socket.write(Buffer.concat([packet(HELLO, VERSION), packet(ALIVE_CHECK, 1)]));
      else if (type === ALIVE && message.length >= 12) {
        master = { state: 'answers', pid: message.readUInt32BE(8) };
        // A master that is told to end closes the socket itself, as it goes.
        if (terminate) socket.write(packet(TERMINATE, 2));
        else socket.destroy();
      } else if (master.state !== 'answers') socket.destroy();
    };

    socket.on('data', (data) => {
      received = Buffer.concat([received, data]);
      while (received.length >= 4 && received.length >= 4 + received.readUInt32BE()) {
        const end = 4 + received.readUInt32BE();
        answer(received.subarray(4, end));
        received = received.subarray(end);
      }
    });
    socket.on('error', (error) => {
      if (codeOf(error) === 'ECONNREFUSED' || codeOf(error) === 'ENOENT') master = { state: 'gone' };
      // The queue of a master that accepts no one fills up.
      else if (codeOf(error) === 'EAGAIN') master = { state: 'silent' };
    });
    socket.on('close', () => {
      clearTimeout(timer);
      resolve(master);
    });
  });
}

function packet(type: number, value: number): Buffer {
  const bytes = Buffer.alloc(12);
  [8, type, value].forEach((number, index) => bytes.writeUInt32BE(number, index * 4));
  return bytes;
}
