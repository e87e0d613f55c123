/** Folders on the user's machine. None need exist yet. */
export interface Dirs {
  /** The user's config dir, which travels between hosts. */
  config: string;
  /** This plugin's own folder for what can be rebuilt. */
  data: string;
  /** This plugin's own folder for what cannot: backups, journals, sync state. */
  state: string;
}

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** Any Standard Schema: valibot, zod and arktype all make them. */
export interface Schema<T> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult<T> | Promise<SchemaResult<T>>;
  };
}

/** All that a plugin may ask of myshell. */
export interface Host {
  readonly dirs: Dirs;
  /** The keys under `plugins.NAME`, checked. A wrong one ends the command, naming its file and line. */
  settings<T>(schema: Schema<T>): Promise<T>;
  /** Stores one key under `plugins.NAME`, keeping comments. `undefined` removes it. */
  saveSetting(key: string | string[], value: unknown, options?: { local?: boolean }): Promise<void>;
}
