// What is left alone without a trial, and why.

type Refusal = [sign: RegExp, why: string];

/** By the text of the line, and the file that it sources. */
const REFUSALS: Refusal[] = [
  [/p10k-instant-prompt/, "powerlevel10k's instant prompt takes over the terminal, and must run first"],
  [
    /oh-my-(zsh|bash)\.sh|bash_it\.sh|prezto\/init\.zsh|\.zim\/init\.zsh|\b(zinit|antigen|antidote|zplug|zgen(om)?|znap|zap|zi)(\/init)?\.zsh|\bsheldon\b|\/ble\.sh/,
    "it is a framework's loader, which reads your settings and loads other code by them",
  ],
  [/powerlevel(9|10)k|\.p10k\.zsh|\.zsh-theme/, 'it is a prompt theme, which must run at every start'],
  [
    /\b(ssh-agent|gpg-agent|keychain|dbus-launch|fnm|oh-my-posh)\b/,
    'it starts or makes something that each session needs anew',
  ],
  [/\b(mise|rtx) (activate|env)\b|\bdirenv export\b/, 'its output depends on the directory and on PATH'],
  [
    /\b(op|vault|pass|gopass|bw|sops|gpg|aws)\s(?!.*complet)/,
    'its output may be a secret, which is not stored',
  ],
];

const SESSION =
  /\$\{?(SSH_(?:TTY|CLIENT|CONNECTION|AUTH_SOCK)|TMUX|STY|(?:WAYLAND_)?DISPLAY|TERM(?:_PROGRAM)?)\b/g;

export function refusalOf(text: string): string | undefined {
  return REFUSALS.find(([sign]) => sign.test(text))?.[1];
}

/** A replay would give every session what the recording's got. What its functions read, they read later. */
export function whySessionBound(code: string, bodies: string): string | undefined {
  const namesIn = (text: string): string[] =>
    [...text.replace(/^\s*#.*/gm, '').matchAll(SESSION)].map(([, name = '']) => name);
  const [all, later] = [namesIn(code), namesIn(bodies)];
  const count = (names: string[], name: string): number => names.filter((one) => one === name).length;
  const name = all.find((one) => count(all, one) > count(later, one));
  return name && `what it does depends on ${name}, which differs from session to session`;
}
