// Finds what bash 3.2, which macOS has, cannot do.

// These stop bash 3.2 from parsing the file at all.
const UNPARSABLE = {
  'a case that falls through': /;;&|;&\s*$/,
  '|& or &>>': /\|&|&>>/,
  coproc: /^\s*coproc\b/,
  '[[ -v ]]': /(\[\[|&&|\|\||!) -[vR] [\w"$]/,
};

// These fail only where they run, so a test of the version may stand before them.
const UNRUNNABLE = {
  'an option of declare': /\b(declare|local|typeset) -[a-z]*[Aglnu]/,
  mapfile: /\b(mapfile|readarray)\b/,
  'a change of case': /\$\{\w+(\[[^\]]*\])?(,,?|\^\^?)\}/,
  'an @ operator': /\$\{\w+(\[[^\]]*\])?@[QEPAaULuK]\}/,
  'a negative index': /\$\{\w+\[-\d+\]|\$\{\w+:\d+:-\d+\}/,
  'a named descriptor': /(^|\s)\{\w+\}[<>]/,
  'a time in printf': /%\([^)]*\)T/,
  'an option of read': /\bread( -\w+)* (-\w*[iN]|-t \d*\.\d)/,
  'an option of wait': /\bwait -[nfp]/,
  'a newer shopt': /shopt -s.*\b(autocd|globstar|lastpipe|direxpand|dirspell|checkjobs)\b/,
  'a default completion': /\bcomplete( -\w+)* -[DEI]\b/,
};

const GUARD = /BASH_VERSINFO|BASH_VERSION|EPOCHREALTIME|2>\/dev\/null|BASH_ALIASES/;
const GUARD_REACH = 4;

/** A line `NUMBER: WHAT: CODE` for each use. */
export function newerSyntaxIn(code) {
  const lines = code.split('\n').map((line) => line.replace(/^\s*#.*/, ''));
  return lines.flatMap((line, index) => {
    const isGuarded = GUARD.test(lines.slice(Math.max(0, index - GUARD_REACH), index + 1).join('\n'));
    return Object.entries({ ...UNPARSABLE, ...(isGuarded ? {} : UNRUNNABLE) })
      .filter(([, form]) => form.test(line))
      .map(([what]) => `${index + 1}: ${what}: ${line.trim()}`);
  });
}
