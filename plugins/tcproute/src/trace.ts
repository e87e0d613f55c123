// Runs a trace, and gives its hops as they come.
import { knock } from '@myshell/lib/net/connect';
import { within } from '@myshell/lib/net/deadline';
import { type Hop, HopReader, isSilent, parseHeading } from './hops.js';
import { explainRefusals, isOwnFault, type Refusal } from './refusals.js';
import { type Request, type Tracer, tracersFor } from './tracers.js';

// After this many silent hops in a row, a plain connection tells whether there is anything further to find.
const SILENCE = 5;

export interface Trace {
  program: string;
  address: string | null;
  hops: Hop[];
  hidesFlags?: boolean;
  /** What a plain connection met, where the probes left doubt. */
  connection?: 'open' | 'refused' | 'silent';
}

type OnHop = (hop: Hop) => Promise<void>;

export async function trace(request: Request, signal: AbortSignal, onHop: OnHop): Promise<Trace> {
  const refusals: Refusal[] = [];
  for (const tracer of tracersFor(request)) {
    const { onlyAfter } = tracer;
    if (onlyAfter && !refusals.some(({ stderr }) => onlyAfter.test(stderr))) continue;
    const { stderr, ...traced } = await follow(tracer, request, signal, onHop);
    signal.throwIfAborted();
    if (traced.hops.length > 0) return traced;
    refusals.push({ tracer, stderr });
    if (!isOwnFault({ tracer, stderr })) break;
  }
  throw explainRefusals(refusals, request.host);
}

async function follow(
  tracer: Tracer,
  request: Request,
  signal: AbortSignal,
  onHop: OnHop,
): Promise<Trace & { stderr: string }> {
  const { execa } = await import('execa');
  const options = {
    env: { LC_ALL: 'C' },
    stdin: 'ignore',
    buffer: false,
    reject: false,
    cancelSignal: signal,
  } as const;
  const child = execa(tracer.file, tracer.args, options);
  const traced: Trace = { program: tracer.name, address: null, hops: [], hidesFlags: tracer.hidesFlags };
  const printed = { stdout: '', stderr: '' };
  // All but Linux's traceroute write their heading to stderr.
  const note = (stream: 'stdout' | 'stderr', text: string): void => {
    printed[stream] = (printed[stream] + text).slice(0, 4096);
    traced.address ??= printed[stream].split('\n').map(parseHeading).find(Boolean) ?? null;
  };
  child.stderr.setEncoding('utf8').on('data', (text: string) => note('stderr', text));

  const tryConnection = async (): Promise<Trace['connection']> => {
    const { address } = traced;
    const reply =
      address && (await within(request.timeout, signal, (limit) => knock(address, request.port, limit)));
    return reply || 'silent';
  };
  const texts = child.stdout.setEncoding('utf8') as AsyncIterable<string>;
  let silent = 0;
  for await (const hop of hopsIn(texts, new HopReader(tracer.probesPerHop), (text) => note('stdout', text))) {
    traced.hops.push(hop);
    await onHop(hop);
    silent = isSilent(hop) ? silent + 1 : 0;
    if (silent === SILENCE && (traced.connection ??= await tryConnection()) === 'silent') {
      child.kill();
      break;
    }
  }
  await child;
  if (leavesDoubt(traced)) traced.connection ??= await tryConnection();
  return { ...traced, stderr: printed.stderr };
}

async function* hopsIn(
  texts: AsyncIterable<string>,
  reader: HopReader,
  onText: (text: string) => void,
): AsyncGenerator<Hop> {
  for await (const text of texts) {
    onText(text);
    yield* reader.push(text);
  }
  yield* reader.end();
}

/** The probes got no answer in TCP: they were stopped, or ran out of hops before they could. */
function leavesDoubt({ hops }: Trace): boolean {
  return hops.length > 0 && !hops.some(({ port }) => port);
}
