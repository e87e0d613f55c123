// node web-server.js PORT [portal]: a site that answers checks, or a portal that answers everything.
import { createServer } from 'node:http';

const [port, portal] = process.argv.slice(2);

createServer((request, response) => {
  if (portal) response.writeHead(302, { location: 'http://192.0.2.1:8080/sign-in' });
  else response.writeHead(Number(/\d{3}$/.exec(request.url)?.[0] ?? 200));
  response.end();
}).listen(Number(port));
