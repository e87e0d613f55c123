import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runCommand, testHost } from '@myshell/sdk/testing';
import command from '../dist/commands/__name__.js';

test('greets the world', async () => {
  const { stdout } = await runCommand(command);
  assert.equal(stdout, 'Hello, world!\n');
});

test('takes its greeting from the settings', async () => {
  const { result } = await runCommand(command, ['--loud', 'Ada'], testHost({ greeting: 'Hi' }));
  assert.deepEqual(result, { message: 'HI, ADA!' });
});
