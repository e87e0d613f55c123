// What the plugins of oh-my-zsh and bash-it take for granted, as data.
import type { Shell } from '../config/paths.js';

export interface Framework {
  shell: Shell;
  /** A file at the top of its repository. */
  marker: string;
  /** The variable that its plugins find it by. */
  root: string;
  /** The variable that names a folder its plugins may write to. */
  cache?: string;
  /** The files of the functions and variables that its plugins use. */
  library: string[];
  /** Commands that only annotate a plugin. */
  annotations: string[];
  /** What else it does for its plugins, each with the sign that a plugin counts on that. */
  loads: [sign: RegExp, code: string][];
}

export const FRAMEWORKS: Framework[] = [
  {
    shell: 'zsh',
    marker: 'oh-my-zsh.sh',
    root: 'ZSH',
    cache: 'ZSH_CACHE_DIR',
    library: ['lib/*.zsh'],
    annotations: [],
    loads: [
      [/\$\{?([fb]g(_\w+)?\[|(reset|bold)_color)/, 'autoload -Uz colors && colors'],
      [/\badd-zsh-hook\b/, 'autoload -Uz add-zsh-hook'],
      [/\bis-at-least\b/, 'autoload -Uz is-at-least'],
      [/\bregexp-replace\b/, 'autoload -Uz regexp-replace'],
      [/\blanginfo\b/, 'zmodload zsh/langinfo'],
      [/\bsysparams\b/, 'zmodload zsh/system'],
      [/\bmenuselect\b/, 'zmodload zsh/complist'],
      [/^\s*complete\s/m, '(( $+functions[complete] )) || { autoload -Uz bashcompinit && bashcompinit; }'],
      [/^[^#\n]*\bR?(PROMPT|PS1)\+?=.*['\\]\$[({]/m, 'setopt prompt_subst'],
      [
        /ZSH_CACHE_DIR\W*\/completions/,
        '[[ :$FPATH: == *:$ZSH_CACHE_DIR/completions:* ]] || FPATH=$ZSH_CACHE_DIR/completions:$FPATH',
      ],
      [/\bZSH_CUSTOM\b/, ': ${ZSH_CUSTOM:=$ZSH/custom}'],
      [/\bSHORT_HOST\b/, ': ${SHORT_HOST:=${HOST%%.*}}'],
      [/\$PAGER\b/, ': ${PAGER:=less}'],
    ],
  },
  {
    shell: 'bash',
    marker: 'bash_it.sh',
    root: 'BASH_IT',
    library: ['lib/*.bash', 'vendor/github.com/erichs/composure/composure.sh'],
    annotations: [
      ...['cite', 'url', 'about-alias', 'about-completion', 'about-plugin'],
      ...['about', 'author', 'example', 'group', 'param', 'version'].flatMap((name) => [name, `_${name}`]),
    ],
    loads: [
      [/\b_printf_cmd\b/, ': "${_printf_cmd:=printf}"'],
      [
        /\bBASH_IT_SED_I_PARAMETERS\b/,
        `BASH_IT_SED_I_PARAMETERS=(-i); sed --version >/dev/null 2>&1 || BASH_IT_SED_I_PARAMETERS+=('')`,
      ],
    ],
  },
];
