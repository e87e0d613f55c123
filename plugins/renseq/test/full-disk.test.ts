import { Sandbox } from '@myshell/test/sandbox';
import { mountTest, withSmallDisk } from '@myshell/test/small-disk';

mountTest('with one block free, it says what it renamed, and that can be undone later', async () => {
  const box = new Sandbox();
  const script = `export XDG_STATE_HOME=$PWD/disk; mkdir files; cd files; touch a1 a10
    head -c 61440 /dev/zero >../disk/filler
    myshell renseq; echo "status $?"; ls
    rm ../disk/filler; myshell renseq --undo; ls`;
  expect(await withSmallDisk(box, '64k', script)).toMatchObject({
    stdout: 'a1 -> a01\nstatus 0\na01\na10\na01 -> a1\na1\na10',
    stderr: '',
  });
});
