// Uses real libraries, unchanged, and prints what each gave and whether it set any of Tickwork's timers.
import { createHook } from "node:async_hooks";
import { once } from "node:events";
import { createServer } from "node:http";
import retry from "p-retry";
import { debounceTime, delay, interval, lastValueFrom, NEVER, of, take, timeout, toArray } from "rxjs";
import { WebSocket, WebSocketServer } from "ws";

let timersSet = 0;
function init(_, type) {
  if (type === "TickworkTimeout") timersSet++;
}
createHook({ init }).enable();

const server = createServer((request, response) => request.url === "/silent" || response.end("hello"));
await once(server.listen(0, "127.0.0.1"), "listening");
const address = `127.0.0.1:${server.address().port}`;

const USES = {
  async fetch() {
    const get = async (path, signal) => (await fetch(`http://${address}${path}`, { signal })).text();
    const silent = await get("/silent", AbortSignal.timeout(20)).catch((error) => error.name);
    return [await get("/"), await get("/"), silent];
  },
  async ws() {
    new WebSocketServer({ server }).on("connection", (socket) =>
      socket.on("message", (data) => socket.send(data)),
    );
    const socket = new WebSocket(`ws://${address}`, { handshakeTimeout: 60_000 });
    await once(socket, "open");
    socket.send("echo");
    const [data] = await once(socket, "message");
    socket.close(1000);
    return [`${data}`, (await once(socket, "close"))[0]];
  },
  rxjs: async () => [
    await lastValueFrom(interval(2).pipe(take(4), delay(1), toArray())),
    await lastValueFrom(of(1, 2, 3).pipe(debounceTime(2))),
    await lastValueFrom(NEVER.pipe(timeout(3))).catch((error) => error.name),
  ],
  async "p-retry"() {
    const start = performance.now();
    const attempt = (number) => (number < 4 ? Promise.reject(new Error("not yet")) : number);
    return [await retry(attempt, { minTimeout: 2, factor: 2 }), performance.now() - start >= 2 + 4 + 8];
  },
};

const results = {};
for (const [name, use] of Object.entries(USES)) {
  timersSet = 0;
  results[name] = { gave: await use(), setTimers: timersSet > 0 };
}
server.close().closeAllConnections();
console.log(JSON.stringify(results));
