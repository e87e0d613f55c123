// The file supervise/status, which daemontools writes and runit extends.
const DAEMONTOOLS_SIZE = 18;
const RUNIT_SIZE = 20;
const TAI_AT_EPOCH = 2n ** 62n + 10n;
const RUNIT_FINISH = 2;

export interface StatusFile {
  supervisor: 'runit' | 'daemontools';
  state: 'up' | 'down' | 'finish';
  pid: number | null;
  /** When the service last started or ended, in milliseconds since 1970. */
  since: number;
  want: 'up' | 'down';
  paused: boolean;
}

/** Gives undefined for the file of any other supervisor. */
export function parseStatus(bytes: Buffer): StatusFile | undefined {
  if (bytes.length !== DAEMONTOOLS_SIZE && bytes.length !== RUNIT_SIZE) return undefined;
  const pid = bytes.readUInt32LE(12) || null;
  const running = bytes[19] === RUNIT_FINISH ? 'finish' : 'up';
  return {
    supervisor: bytes.length === RUNIT_SIZE ? 'runit' : 'daemontools',
    state: pid ? running : 'down',
    pid,
    since: Number(bytes.readBigUInt64BE(0) - TAI_AT_EPOCH) * 1000 + bytes.readUInt32BE(8) / 1e6,
    // After `once`, runit writes "d" and daemontools a zero. Both mean that it will not be restarted.
    want: bytes.toString('latin1', 17, 18) === 'u' ? 'up' : 'down',
    paused: pid !== null && bytes[16] !== 0,
  };
}
