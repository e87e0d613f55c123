// node servers.js [CERTIFICATE...]: HTTP on port 80, and HTTPS with each certificate from port 4431 on.
import { readFileSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import * as net from 'node:net';

function answer({ url, headers }, response) {
  if (url === '/hang') return;
  const login = Buffer.from(headers.authorization?.slice('Basic '.length) ?? '', 'base64').toString();
  response.statusCode =
    url === '/private' && login !== 'me:p@ss' ? 401 : Number(/^\/(\d{3})$/.exec(url)?.[1] ?? 200);
  if (url === '/endless') response.write('.');
  else response.end();
}

for (const [index, name] of process.argv.slice(2).entries()) {
  https.createServer({ key: readFileSync('key.pem'), cert: readFileSync(name) }, answer).listen(4431 + index);
}
net.createServer((socket) => socket.on('error', () => {}).write('SSH-2.0-test\r\n')).listen(22);
http.createServer(answer).listen({ port: 80, backlog: 4096 });
