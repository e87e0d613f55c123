export interface Status {
  name: string;
  /** `finish` is runit's: the service has ended and its finish script runs. */
  state: 'up' | 'down' | 'finish';
  pid: number | null;
  /** Whole seconds since the service last started or ended. */
  uptime: number;
  /** `up` where the supervisor will restart it. */
  want: 'up' | 'down';
  paused: boolean;
  /** Whether it starts with its supervisor, having no `down` file. */
  normallyUp: boolean;
  /** The state of its logger, where it has one. */
  logger?: 'up' | 'down';
}

export interface WaitOptions {
  /** Wait until the order has had its effect. A start must last a second, and pass any `check` script. */
  wait?: boolean;
  /** The longest wait, in milliseconds. 30,000 by default. */
  timeout?: number;
}

/** daemontools cannot send QUIT, USR1 or USR2. */
export type Signal = 'HUP' | 'INT' | 'QUIT' | 'KILL' | 'USR1' | 'USR2' | 'ALRM' | 'TERM' | 'CONT' | 'STOP';

/** The `code` of an error from a Service. */
export type ServiceErrorCode = 'NOT_FOUND' | 'NO_SUPERVISOR' | 'DENIED' | 'UNSUPPORTED' | 'TIMEOUT';

/** A runit or daemontools service. Each order gives the status as it is afterwards. */
export class Service {
  /** Takes a name or a path. Names are looked up in `folders`: by default `$SVDIR`, else the usual ones. */
  constructor(nameOrPath: string, folders?: string[]);
  /** Every service in the folders, by name. */
  static list(folders?: string[]): Service[];

  readonly name: string;
  readonly path: string;

  status(): Promise<Status>;
  up(options?: WaitOptions): Promise<Status>;
  down(options?: WaitOptions): Promise<Status>;
  /** Starts it, and leaves it down when it ends. */
  once(options?: WaitOptions): Promise<Status>;
  restart(options?: WaitOptions): Promise<Status>;
  signal(signal: Signal, options?: WaitOptions): Promise<Status>;
}
