import { isSecretSetting, secretIn } from '@myshell/lib/secrets';

// A name and a literal value, as vim, Lua, tmux, screen and YAML set one: `let g:api_key = 'x'`, `setenv TOKEN x`.
const ASSIGNMENT = /([\w.-]{1,80})["'\]]{0,2}[ \t]*[=:][ \t]*(["'])([^\s"'$<%{`][^\s"']{5,})\2/g;
const VARIABLE = /\b([A-Z][A-Z\d_]{3,80})(?:=|:? +)(["']?)([\w+/=.:@-]{6,})\2(?:[ \t]*$|[ \t]+#)/gm;
// In YAML a value needs no quotes.
const YAML_SETTING = /([\w.-]{1,80}):[ \t]+()([^\s"'$<%{`[!&*|>#~][^\s,}]*)[ \t]*(?:$|[#,}])/gm;
const URL_WITH_PASSWORD = /:\/\/[^\s/:@]+:[^\s/@$%{<]+@/;

/** Why a file stays behind, if it seems to hold a secret. `name` is its path from the home. */
export function secretReason(name: string, content: Buffer): string | undefined {
  const known = secretIn(name, content);
  if (known) return known.startsWith('holds') ? `it ${known}` : `it is ${known}`;
  const text = content.toString('latin1');
  if (URL_WITH_PASSWORD.test(text)) return 'it holds a URL with a password';
  const forms = [ASSIGNMENT, VARIABLE, ...(/\.ya?ml$/.test(name) ? [YAML_SETTING] : [])];
  const settings = forms.flatMap((form) => [...text.matchAll(form)]);
  const [, key] = settings.find(([, setting = '', , value = '']) => isSecretSetting(setting, value)) ?? [];
  return key === undefined ? undefined : `it sets ${key}, which seems to be a secret`;
}
