// What looks like a secret stays on this host. A wrong guess costs little: the value only does not travel.
const NAME =
  /TOKEN|SECRET|PASSW|PASSPHRASE|CREDENTIAL|API_?KEY|WEBHOOK|(^|_)(KEY|PASS|PWD|PAT|AUTH|DSN)$|_KEY_ID$/i;
const TEXT = [
  /\b(gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk-|sk_live_|npm_|hf_|AKIA|AIza|eyJ)[\w-]{12,}/,
  /:\/\/[^/\s:@]*:[^/\s@$]+@/,
  /-----BEGIN [A-Z ]*PRIVATE KEY/,
  /\b(Bearer|Basic) +[\w+/.=-]{12,}/,
  /(password|passwd|token|secret|api[-_]?key)['"]?(=|: ?)['"]?[^\s$'"]{4,}|--(password|token) +['"]?[^\s$'"-]/i,
  /\b(sshpass +-p|mysql\w* .*-p)[^\s$]*[^\s$-]|\bsshpass +-p +[^\s$]|\bcurl .*(-u|--user) +\S+:[^\s$]/,
  // A long run of letters and digits that is no word and no path.
  /(?<![\w/.-])(?=\w*\d)(?=\w*[A-Za-z])[A-Za-z\d]{32,}(?![\w/.-])/,
];

export function holdsSecret(text: string): boolean {
  return TEXT.some((sign) => sign.test(text));
}

/** A path, such as that of `PASSWORD_STORE_DIR`, is none. */
export function isSecretVariable(name: string, value: string): boolean {
  return holdsSecret(value) || (NAME.test(name) && !/^(~|\$\w+)?\/|^(true|false|[01]?)$/.test(value));
}
