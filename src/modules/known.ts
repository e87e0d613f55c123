// What we know of popular shell code, as data.

export interface Known {
  name: string;
  /** A function that the module defines. It is known by that, wherever it lies. */
  defines: string;
  /** Its usual file or program, for a name before it is recorded. */
  usually: RegExp;
  /** The functions worth a stub. The rest load with them. */
  stubs: string[];
  /** Variables in these are the recording's. */
  watch: string[];
  /** A file that names the next file in the same folder, and so on. Each is watched. */
  chain?: [folder: string, first: string];
}

export const KNOWN: Known[] = [
  {
    name: 'nvm',
    defines: 'nvm_find_nvmrc',
    usually: /\/nvm\.sh$/,
    stubs: [
      'nvm',
      'nvm_echo',
      'nvm_find_nvmrc',
      'nvm_find_up',
      'nvm_ls_current',
      'nvm_rc_version',
      'nvm_version',
    ],
    watch: ['$NVM_DIR/alias', '$NVM_DIR/versions/node'],
    chain: ['$NVM_DIR/alias', 'default'],
  },
  {
    name: 'pyenv',
    defines: 'pyenv',
    usually: /^pyenv$/,
    stubs: ['pyenv'],
    watch: ['$PYENV_ROOT/versions', '~/.pyenv/versions'],
  },
  {
    name: 'rbenv',
    defines: 'rbenv',
    usually: /^rbenv$/,
    stubs: ['rbenv'],
    watch: ['$RBENV_ROOT/versions', '~/.rbenv/versions'],
  },
  {
    name: 'conda',
    defines: '__conda_exe',
    usually: /^conda$|\/conda\.sh$/,
    stubs: ['conda', '__conda_activate', '__conda_exe', '__conda_hashr', '__conda_reactivate'],
    watch: ['~/.condarc', '$CONDA_PREFIX/.condarc', '$CONDA_PREFIX/etc/conda/activate.d'],
  },
  {
    name: 'sdkman',
    defines: '__sdk_install',
    usually: /\/sdkman-init\.sh$/,
    stubs: ['sdk', 'sdkman_auto_env'],
    // Each candidate has a link, `current`, which PATH leads through.
    watch: ['$SDKMAN_DIR/candidates', '$SDKMAN_DIR/etc/config'],
  },
];

/** Variables that hold a list of folders. A change to one is replayed as an edit, not as a value. */
export const LISTS = new Set([
  'PATH',
  'FPATH',
  'CDPATH',
  'MANPATH',
  'INFOPATH',
  'LD_LIBRARY_PATH',
  'PKG_CONFIG_PATH',
  'PYTHONPATH',
  'XDG_DATA_DIRS',
]);
