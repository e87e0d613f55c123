import { testFrom } from '../support/needs.js';
import { programOf, Sandbox } from '../support/sandbox.js';
import { interactive } from '../support/shells.js';

/** A version manager, as such a file goes: it forks, edits PATH, and notes each time that it is run. */
export const MANAGER = `
echo run >|"$HOME/runs"
export VM_BIN="$VM_DIR/v$(cat "$VM_DIR/default")/bin"
export PATH="$VM_BIN:$PATH"
alias vml='vm list'
vm_current() { echo "current $VM_BIN"; }
vm() { vm_current; }
`;

export const MANAGER_LINES = `export VM_DIR="$HOME/tools/vm"
[ -s "$VM_DIR/vm.sh" ] && \\. "$VM_DIR/vm.sh"  # This loads vm
`;

/** A home with that manager, and this rc file. */
export function homeWith(shell, rc, options = {}) {
  const box = new Sandbox({ env: { SHELL: programOf(shell) }, ...options });
  box.write('tools/vm/vm.sh', MANAGER);
  box.write('tools/vm/default', '1.0');
  box.write(`.${shell}rc`, rc);
  return box;
}

/** What a new shell prints for a script, and whether it ran the manager's file. */
export async function newShell(box, shell, script) {
  box.write('runs', '');
  const { stdout, stderr } = await interactive(box, shell, script);
  return { stdout: stdout.replaceAll(box.home, '~'), stderr, ran: box.read('runs') !== '' };
}

/** `test`, for one that has profile, adopt or import start this shell. They need the clock of bash 5. */
export const testTiming = (shell) => (shell === 'bash' ? testFrom('bash', '5.0') : test);
