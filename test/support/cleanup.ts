const pending = { test: [], file: [] };

/** Has `undo` run after the current test or, from `beforeAll` or the top of a file, after its last. */
export function onCleanup(undo) {
  pending[inTest ? 'test' : 'file'].push(undo);
}

let inTest = false;
beforeEach(() => {
  inTest = true;
});

export async function cleanUp(scope) {
  inTest = false;
  for (const undo of pending[scope].splice(0).reverse()) await undo();
}
