// How oh-my-zsh and bash-it are laid out, and what their plugins take for granted, as data.
import type { Shell } from '../config/paths.js';
import { shellFile } from '../config/shell-file.js';

/** One kind of a framework's parts. */
export interface PartKind {
  /** As in `omz:themes/NAME`. */
  name: string;
  /** Where a part lies, with `*` for its name. */
  path: string;
  /** The framework loads a lower rank first. */
  rank: number;
  /** What the framework loads for any part of this kind. */
  needs?: string[];
}

export interface Framework {
  name: string;
  /** What the names of its parts begin with, before a colon. */
  prefix: string;
  /** Where it is looked for, in order, before it is fetched from `repository`. */
  folders: string[];
  repository: string;
  /** The variable that names the folder of the user's own parts, which is `custom` by default. */
  custom: string;
  /** The first is meant by a name that has no kind. */
  kinds: PartKind[];
  /** Parts that are sourced at each start: they must see the real shell, or get code that no recording keeps. */
  eager: string[];
  /** Slow parts, each with the file under shell/ that runs its code only when it is needed. */
  deferred?: Record<string, string>;
  /** Code that follows a part: what the loader does last, where the part counts on that, or a quicker hook. */
  finishes: [parts: RegExp, code: string][];
  /** Finds a rank that a part gives itself. */
  ownRank?: RegExp;
  shell: Shell;
  /** A file at the top of its repository. */
  marker: string;
  /** The variable that its plugins find it by. */
  root: string;
  /** The variable that names a folder its plugins may write to. */
  cache?: string;
  /** The files of the functions and variables that its plugins use. */
  library: string[];
  /** Those of them that look after the framework itself, and do not work in part. */
  upkeep: string[];
  /** Commands that only annotate a plugin. */
  annotations: string[];
  /** What else it does for its plugins, each with the sign that a plugin counts on that. */
  loads: [sign: RegExp, code: string][];
}

export const FRAMEWORKS: Framework[] = [
  {
    name: 'oh-my-zsh',
    prefix: 'omz',
    folders: ['$ZSH', '~/.oh-my-zsh', '$ZDOTDIR/ohmyzsh', '/usr/share/oh-my-zsh'],
    repository: 'ohmyzsh/ohmyzsh',
    custom: 'ZSH_CUSTOM',
    kinds: [
      { name: 'plugins', path: 'plugins/*', rank: 1 },
      { name: 'lib', path: 'lib/*.zsh', rank: 0 },
      {
        name: 'themes',
        path: 'themes/*.zsh-theme',
        rank: 2,
        needs: ['async_prompt', 'bzr', 'git', 'nvm', 'prompt_info_functions', 'spectrum', 'vcs_info'].map(
          (name) => `lib/${name}.zsh`,
        ),
      },
    ],
    // A hook of termsupport calls `functions` in a subshell, where a stub would load anew each time.
    eager: ['lib/history', 'lib/functions', 'lib/termsupport'],
    finishes: [
      // Other code asks for this to learn whether completion is looked after, and else runs it.
      [/^lib\/completion$/, 'autoload -Uz compinit'],
      [/^lib\/termsupport$/, shellFile('modules/report-folder.zsh')],
      [
        /^lib\/theme-and-appearance$|^themes\//,
        `[[ -z \${LS_COLORS-} ]] || zstyle ':completion:*' list-colors "\${(s.:.)LS_COLORS}"`,
      ],
    ],
    shell: 'zsh',
    marker: 'oh-my-zsh.sh',
    root: 'ZSH',
    cache: 'ZSH_CACHE_DIR',
    library: ['lib/*.zsh'],
    upkeep: ['lib/cli.zsh'],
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
    name: 'bash-it',
    prefix: 'bash-it',
    folders: ['$BASH_IT', '~/.bash_it', '~/.bash-it'],
    repository: 'Bash-it/bash-it',
    custom: 'BASH_IT_CUSTOM',
    kinds: [
      { name: 'plugins', path: 'plugins/available/*.plugin.bash', rank: 250 },
      { name: 'aliases', path: 'aliases/available/*.aliases.bash', rank: 750 },
      { name: 'completion', path: 'completion/available/*.completion.bash', rank: 350 },
      { name: 'lib', path: 'lib/*.bash', rank: 0 },
      {
        name: 'themes',
        path: 'themes/*/*.theme.bash',
        rank: 1000,
        needs: [
          ...['battery', 'colors', 'command_duration'].map((name) => `lib/${name}.bash`),
          ...['githelpers', 'p4helpers', 'base'].map((name) => `themes/${name}.theme.bash`),
        ],
      },
    ],
    eager: ['completion/aliases'],
    deferred: { 'completion/aliases': 'modules/alias-completion.bash' },
    finishes: [
      [
        /^(lib|themes)\/|^plugins\/(xterm|cmd-returned-notify|goenv|osx)$/,
        shellFile('modules/bash-it-finish.bash'),
      ],
      [/^themes\//, '[[ -z ${PROMPT-} ]] || PS1=$PROMPT'],
    ],
    ownRank: /^# BASH_IT_LOAD_PRIORITY: (\d+)/m,
    shell: 'bash',
    marker: 'bash_it.sh',
    root: 'BASH_IT',
    library: ['lib/*.bash', 'vendor/github.com/erichs/composure/composure.sh'],
    upkeep: [],
    annotations: [
      ...['cite', 'url', 'about-alias', 'about-completion', 'about-plugin'],
      ...['about', 'author', 'example', 'group', 'param', 'version'].flatMap((name) => [name, `_${name}`]),
    ],
    loads: [
      [
        /\bsafe_append_preexec\b|\bpre(exec|cmd)_functions\+=\((?!"\$\{f)/,
        '[[ -n ${bash_preexec_imported-}${__bp_imported-} ]] || . "$BASH_IT/lib/preexec.bash"',
      ],
      [/\b_printf_cmd\b/, ': "${_printf_cmd:=printf}"'],
      [
        /\bBASH_IT_SED_I_PARAMETERS\b/,
        `BASH_IT_SED_I_PARAMETERS=(-i); sed --version >/dev/null 2>&1 || BASH_IT_SED_I_PARAMETERS+=('')`,
      ],
    ],
  },
];
