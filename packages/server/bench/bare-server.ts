// The least that a durable live server can do: flush each POST to SQLite, broadcast it, answer.
// As ours does, it broadcasts a MAYDAY before the flush and all else after it.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import Libsql from "libsql";
import { WebSocketServer } from "ws";

const database = new Libsql(join(process.argv.at(-1) ?? "", "bare.db"));
database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE log (body TEXT)");
const insert = database.prepare("INSERT INTO log VALUES (?)");

const server = createServer(async (request, response) => {
  const body = await text(request);
  const broadcast = (): void => {
    for (const desk of desks.clients) desk.send(body);
  };
  const isAlarm = /mayday, mayday/i.test(body);
  if (isAlarm) broadcast();
  insert.run([body]);
  if (!isAlarm) broadcast();
  response.end();
});
const desks = new WebSocketServer({ server });
server.listen(0, "127.0.0.1", () => {
  console.log(`listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
