import { figure, interleave, timed } from '@myshell/test/measure';
import { networkTest } from '@myshell/test/network';
import { FAULTS } from './faults.js';
import { home } from './home.js';

networkTest('haveinet, from start to verdict', async () => {
  const net = await home();
  for (const [name, { failed, make }] of Object.entries(FAULTS)) {
    await make(net);
    const run = () => timed(async () => expect((await net.laptop.json('haveinet')).failed).toBe(failed));
    const { took } = await interleave({ took: run }, 3);
    figure(`haveinet: ${name.split(',')[0]}`, took / 1000, { unit: ' s', target: 3 });
    await net.mend();
  }
});
