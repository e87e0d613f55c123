import { interleave, ratio, timed } from '@myshell/test/measure';
import { networkTest } from '@myshell/test/network';
import { fleet, THOUSANDS } from './fleet.js';

const DEFAULT_TIMEOUT = 3000;

networkTest('servalive on 1,000 targets, a tenth of them silent', async () => {
  const { client } = await fleet();
  for (const [form, targets] of Object.entries(THOUSANDS)) {
    const run = () =>
      timed(async () => {
        const results = (await client.json('servalive', ...targets)).targets;
        expect(results).toHaveLength(1000);
        expect(results.filter(({ up }, index) => up === (index % 10 === 0))).toEqual([]);
      });
    ratio(
      `servalive: 1,000 ${form} / one time-out`,
      (await interleave({ took: run }, 3)).took,
      DEFAULT_TIMEOUT,
      2,
    );
  }
});
