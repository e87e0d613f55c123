import { interleave, ratio, timed } from '@myshell/test/measure';
import { networkTest } from '@myshell/test/network';
import { path } from './path.js';

networkTest('tcproute against the traceroute that it drives', async () => {
  const { client } = await path();
  const ours = async () =>
    expect((await client.json('tcproute', '10.0.4.2', '82', '-n', { user: false })).state).toBe('filtered');
  const theirs = async () =>
    expect(await client.sh('traceroute -T -n -p 82 -w 2 10.0.4.2')).toMatch(/^30 +\*/m);
  const took = await interleave({ ours: () => timed(ours), theirs: () => timed(theirs) }, 1);
  ratio('tcproute: a filtered port / traceroute -T', took.ours, took.theirs);
});
