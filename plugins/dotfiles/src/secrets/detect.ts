const KEY_FILE =
  /(^|\/)(id_(rsa|dsa|ecdsa|ed25519)(_sk)?|secring\.gpg|private-keys-v1\.d\/.*|[^/]+\.(key|ppk|p12|pfx|jks|kdbx))$/i;
const PASSWORD_FILE =
  /(^|\/)([._]netrc|\.pgpass|\.authinfo|\.pypirc|\.s3cfg|\.mylogin\.cnf|\.env(\.local)?)$/;
const TOKEN_FILE =
  /(^|[/._-])(tokens?|secrets?|credentials?|passwords?|api[_-]?keys?)(\.(txt|json|ya?ml|toml|ini|conf|env|db))?$/i;

const PRIVATE_KEY =
  /-----BEGIN [A-Z\d ]{0,40}PRIVATE KEY( BLOCK)?-----(\r?\n|\\n|$)|^PuTTY-User-Key-File-|AGE-SECRET-KEY-1\w{50}/;
const TOKEN = new RegExp(
  [
    /\b(gh[pousr]_|github_pat_|npm_|hf_)[A-Za-z\d]{22}/,
    /\b(glpat-|xox[abprs]-|pypi-AgE|sk-(ant|proj)-|[sr]k_live_)[\w-]{20}/,
    /\bremote["']?: *["']?[a-z+]{3,9}:\/\/[^\s/:@]{1,99}:[^\s/@]{1,999}@/,
    /\bAKIA[A-Z\d]{16}\b/,
    /(aws_secret_access_key|_authToken|oauth_token|refresh_token|client-key-data|identitytoken)["' ]{0,3}[=:]["' ]{0,3}[\w+/.-]{16}/,
    /"auth"\s{0,9}:\s{0,9}"[\w+/.-]{16}/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

// Only in a file of settings is "password" followed by a word surely a password: code and prose have it too.
const SETTINGS_FILE = /(\.(cnf|conf|cfg|ini|properties|boto)|rc|\/config|\/settings\.xml)$/;
const PASSWORD = new RegExp(
  [
    /^[ \t]*(set +)?([\w.:/-]*[_.:-]|remote)?(password|passwd|pass|_auth)[ \t]*[=:][ \t]*["']?(?!(true|false|yes|no|on|off|none|null|ask|prompt)\b)[^\s"'`$%{<!#;]/,
    /^[ \t]*(password|pass)[ \t]+["']?[^\s"'`$%{<=]\S*[ \t\r]*$/,
    /<password>[^\s$<{]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'im',
);
const REGISTRY_FILE = /(^|\/)(\.docker\/config\.json|\.dockercfg|auth\.json)$/;
const REGISTRY_LOGIN = /"(auth|password)"\s*:\s*"[^"{]/;

export function isPrivateKey(name: string, content: Buffer): boolean {
  return KEY_FILE.test(name) || PRIVATE_KEY.test(content.toString('latin1'));
}

/** What kind of secret a file seems to be, by its name or its content. */
export function secretIn(name: string, content: Buffer): string | undefined {
  const text = content.toString('latin1');
  if (isPrivateKey(name, content)) return 'a private key';
  if (PASSWORD_FILE.test(name)) return 'a password file';
  // A function or script named get_token fetches one, and holds none.
  const isCode = name.includes('/functions/') || text.startsWith('#!');
  if (TOKEN_FILE.test(name) && !isCode) return 'a token file';
  if (TOKEN.test(text) || (REGISTRY_FILE.test(name) && REGISTRY_LOGIN.test(text))) return 'holds a token';
  return SETTINGS_FILE.test(name) && PASSWORD.test(text) ? 'holds a password' : undefined;
}

/** Whether a reason that a file stays behind is one of `secretIn`. */
export function isAboutASecret(reason = ''): boolean {
  return /(^|: )(holds )?a (private key|password|token)/.test(reason);
}

/** Whether a file or folder is for its owner alone, whatever mode it comes with. */
export function isAlwaysPrivate(name: string): boolean {
  return /^\.(ssh|gnupg)(\/|$)/.test(name) || KEY_FILE.test(name) || PASSWORD_FILE.test(name);
}
