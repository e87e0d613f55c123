// Real HTTP and FTP servers, on loopback.
import * as fs from 'node:fs';
import { connect, createServer } from 'node:net';
import { userInfo } from 'node:os';
import { eventually } from '@myshell/test/eventually';
import { Sandbox } from '@myshell/test/sandbox';

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer());
  await Promise.all(servers.map((server) => new Promise((done) => server.listen(0, '127.0.0.1', done))));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => new Promise((done) => server.close(done))));
  return ports;
}

const listening = (port) =>
  eventually(
    () =>
      new Promise((done, fail) => {
        const socket = connect(port, '127.0.0.1', () => done(socket.destroy())).on('error', fail);
      }),
  );

/** nginx, with PUT. `/private` takes the login ann:s3cr@t, `/moved` redirects, and `/readonly` takes no PUT. */
export async function webServer() {
  const box = new Sandbox();
  const [port, tlsPort] = await freePorts(2);
  const subject = ['-subj', '/CN=test', '-addext', 'subjectAltName=IP:127.0.0.1'];
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-keyout', 'key.pem'];
  await box.run('openssl', ['req', '-x509', ...key, ...subject, '-out', 'cert.pem']);
  box.write('logins', 'ann:{PLAIN}s3cr@t\n');
  const temporaries = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path tmp;`,
  );
  box.write(
    'nginx.conf',
    `daemon off; master_process off; user ${userInfo().username}; pid pid; events {}
    http { access_log off; ${temporaries.join(' ')}
      server { listen 127.0.0.1:${port}; listen 127.0.0.1:${tlsPort} ssl; root www;
        ssl_certificate cert.pem; ssl_certificate_key key.pem; dav_methods PUT; create_full_put_path on;
        location /private { auth_basic x; auth_basic_user_file logins; }
        location /moved { return 307 http://127.0.0.1:${port}/here/cfg.tar.gz; }
        location /readonly { dav_methods off; } } }`,
  );
  box.run('nginx', ['-p', box.home, '-c', 'nginx.conf', '-e', 'stderr']);
  await listening(tlsPort);
  return {
    http: `http://127.0.0.1:${port}`,
    https: `https://127.0.0.1:${tlsPort}`,
    cert: box.path('cert.pem'),
    dir: box.path('www'),
  };
}

/** vsftpd, in which an anonymous user may write. */
export async function ftpServer() {
  const box = new Sandbox();
  const [port] = await freePorts(1);
  fs.mkdirSync(box.path('ftp'));
  const on = [
    'listen',
    'run_as_launching_user',
    'anonymous_enable',
    'write_enable',
    'anon_upload_enable',
    'anon_mkdir_write_enable',
    'anon_other_write_enable',
  ];
  const settings = [
    ...on.map((name) => `${name}=YES`),
    'seccomp_sandbox=NO',
    'anon_world_readable_only=NO',
    'listen_address=127.0.0.1',
    `listen_port=${port}`,
    `anon_root=${box.path('ftp')}`,
  ];
  box.run('vsftpd', [box.write('vsftpd.conf', `${settings.join('\n')}\n`, 0o600)]);
  await listening(port);
  return { url: `ftp://127.0.0.1:${port}`, dir: box.path('ftp') };
}
