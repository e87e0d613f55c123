// Real servers on loopback, each serving a folder of a Sandbox, and ended with it.
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { eventually } from './eventually.js';

export async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

async function start(box, name, configure, command) {
  const port = await freePort();
  const dir = box.path('..', `${name}-${port}`);
  const config = box.write(`${dir}/config`, configure(port, dir));
  const child = box.run(name, command(config, dir), { timeout: 0 });
  await eventually(
    () =>
      new Promise((up, down) => {
        const socket = connect(port, '127.0.0.1', () => up(socket.end())).on('error', down);
      }),
  );
  const log = () => (existsSync(`${dir}/log`) ? readFileSync(`${dir}/log`, 'utf8') : '');
  const stop = async () => child.kill() && (await child);
  return { host: `127.0.0.1:${port}`, log, stop };
}

function folder(box, path) {
  mkdirSync(box.path(path), { recursive: true });
  return box.path(path);
}

/** Its log has a line of `METHOD PATH STATUS BYTES` for each request. */
export async function nginx(box, root, extra = '') {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];
  const configure = (port, dir) => `
    daemon off; master_process off; pid ${dir}/pid; events {}
    http {
      ${temporary.map((kind) => `${kind}_temp_path ${dir}/temp;`).join(' ')}
      types { text/html html; text/css css; } default_type application/octet-stream;
      log_format short '$request_method $request_uri $status $body_bytes_sent'; access_log ${dir}/log short;
      server { listen 127.0.0.1:${port}; root ${folder(box, root)}; autoindex on; sendfile on; ${extra} }
    }`;
  const server = await start(box, 'nginx', configure, (config, dir) => ['-e', `${dir}/errors`, '-c', config]);
  return { ...server, url: `http://${server.host}` };
}

export async function rsyncd(box, root, extra = '') {
  const { uid, gid } = userInfo();
  const configure = (port, dir) =>
    [
      ...[`port = ${port}`, 'address = 127.0.0.1', `log file = ${dir}/log`, 'reverse lookup = no'],
      ...['use chroot = no', 'munge symlinks = no', ...(uid === 0 ? [`uid = ${uid}`, `gid = ${gid}`] : [])],
      ...['[pub]', `path = ${folder(box, root)}`, 'transfer logging = yes', extra, ''],
    ].join('\n');
  const server = await start(box, 'rsync', configure, (config) => [
    '--daemon',
    '--no-detach',
    `--config=${config}`,
  ]);
  return { ...server, url: `rsync://${server.host}/pub` };
}

/** With a password, the anonymous user must give that one. */
export async function vsftpd(box, root, password = undefined) {
  const configure = (port, dir) =>
    [
      ...['listen=YES', 'listen_address=127.0.0.1', `listen_port=${port}`, 'run_as_launching_user=YES'],
      ...['anonymous_enable=YES', `anon_root=${folder(box, root)}`, 'seccomp_sandbox=NO', 'isolate=NO'],
      ...['isolate_network=NO', 'xferlog_enable=YES', 'log_ftp_protocol=YES', `vsftpd_log_file=${dir}/log`],
      ...['delay_failed_login=0', `secure_email_list_enable=${password ? 'YES' : 'NO'}`],
      ...[`email_password_file=${box.write(`${dir}/passwords`, `${password}\n`)}`, ''],
    ].join('\n');
  const server = await start(box, 'vsftpd', configure, (config) => [config]);
  return { ...server, url: `ftp://${server.host}` };
}

/** A proxy that wants the login `proxy:hush`. */
export async function tinyproxy(box) {
  const configure = (port, dir) =>
    `Port ${port}\nListen 127.0.0.1\nLogFile "${dir}/log"\nLogLevel Connect\nTimeout 60\nBasicAuth proxy hush\n`;
  const server = await start(box, 'tinyproxy', configure, (config) => ['-d', '-c', config]);
  return { ...server, url: `http://proxy:hush@${server.host}` };
}

/** A key and a certificate for 127.0.0.1, and the file that makes a client trust it. */
export async function certificate(box) {
  const options = '-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key.pem -out cert.pem';
  await box.run('openssl', [
    'req',
    ...options.split(' '),
    '-subj',
    '/CN=test',
    '-addext',
    'subjectAltName=IP:127.0.0.1,IP:::ffff:127.0.0.1',
  ]);
  return { key: box.read('key.pem'), cert: box.read('cert.pem'), file: box.path('cert.pem') };
}
