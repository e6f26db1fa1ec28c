import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as after } from 'node:timers/promises';
import { timeZoneFromCookie } from 'react-dateline';
import { renderToPipeableStream } from 'react-dom/server';
import { loadEvents } from './events.js';
import { Page, ZONE_COOKIE } from './page.js';

const script = readFileSync(new URL('client.js', import.meta.url));

function sendPage(request: IncomingMessage, response: ServerResponse): void {
  // The browser gets the same assumptions, so that it hydrates to the same text.
  const ssr = {
    timeZone: timeZoneFromCookie(request.headers.cookie, ZONE_COOKIE),
    now: Date.now(),
  };
  const events = loadEvents(ssr.now);
  const data = JSON.stringify({ ssr, events }).replaceAll('<', '\\u003c');

  // The log is held back, as by a slow query, so that it streams in after the shell has hydrated.
  const stream = renderToPipeableStream(<Page ssr={ssr} events={after(400, events)} />, {
    bootstrapScriptContent: `const PAGE_DATA = ${data};`,
    bootstrapScripts: ['/client.js'],
    onShellReady() {
      response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', Vary: 'Cookie' });
      stream.pipe(response);
    },
    onShellError: () => response.writeHead(500).end(),
  });
}

const server = createServer((request, response) => {
  if (request.url === '/') sendPage(request, response);
  else if (request.url !== '/client.js') response.writeHead(404).end();
  else response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(script);
});

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
