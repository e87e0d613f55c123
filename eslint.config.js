import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

// Imports run down this list and never back.
const layers = ['cli', 'commands', 'clean', 'inspect', 'init', 'plugins', 'modules', 'config', 'lib', 'sdk'];

const forbid = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

const layerRules = layers.slice(1).map((layer, index) => ({
  files: [`src/${layer}/**`],
  rules: forbid(
    `^(\\.\\./)+(main\\.js|(${layers.slice(0, index + 1).join('|')})/)`,
    `Imports run down the list ${layers.join(' > ')}.`,
  ),
}));

// A file that lies `depth` folders below a plugin's src/ may climb one more, to the plugin's root.
const pluginRules = [0, 1, 2, 3].map((depth) => ({
  files: [`plugins/*/src/${'*/'.repeat(depth)}*.ts`],
  rules: forbid(
    `^(\\.\\./){${depth + 2}}|^myshell(-plugin-|/|$)`,
    'A plugin imports only its own files, @myshell/sdk and @myshell/lib/*.',
  ),
}));

export default ts.config(
  { ignores: ['**/dist/', 'templates/', '.versions/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'plugins/*/src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/test/**/*.ts'],
    extends: [ts.configs.recommended],
    languageOptions: { globals: globals.jest },
  },
  // Escape characters are this project's daily matter.
  { rules: { 'no-control-regex': 'off' } },
  ...layerRules,
  ...pluginRules,
  // These publish parts of the library.
  { files: ['src/sdk/{files,flags,programs,terminal}.ts'], rules: { 'no-restricted-imports': 'off' } },
  {
    // The proof that the SDK is enough for a good plugin.
    files: ['plugins/{peek,renseq,sortlab}/src/**/*.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^@myshell/lib/', message: 'This plugin stands on the SDK alone.' }] },
      ],
    },
  },
);
