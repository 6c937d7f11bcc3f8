import { execFile } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { systemProgram } from "../../../../fixtures/support/system-package.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";
import { bearer, TestDesk, until } from "../../test/client.ts";
import { startTestServer } from "../../test/server.ts";
import { cad } from "./index.ts";

const XML = new URL("../../../../fixtures/cad/new-world.xml", import.meta.url);
const curl = systemProgram("curl", "curl");
const page = (units) =>
  `10/04/26|14:00|418 LARKSPUR LN||HOUSE FIRE|${units}|26010001|0912||OKAFOR|CALLER 410-555-0134||A7`;
const said = (talkgroup, from, text) => ({
  type: "voice",
  at: new Date().toISOString(),
  talkgroup,
  from,
  text,
});
const post = (server, body, headers = {}) =>
  fetch(`${server.url}/api/cad`, { method: "POST", body, headers });
const troublesOf = async (server) => (await TestDesk.open(server.url)).troubles;
const mailOptions = { host: "127.0.0.1", port: 0, senders: ["@cad.example"], relays: [] };

async function mailServer(options = {}) {
  let smtpUrl: string;
  const onListening = (url) => {
    smtpUrl = url;
  };
  const server = await startTestServer({
    extensions: [cad({ mail: { ...mailOptions, onListening, ...options } })],
  });
  await until(() => smtpUrl);
  function send(body, from = "alerts@cad.example", subject = "") {
    const file = join(tempFolder(), "page.eml");
    writeFileSync(
      file,
      `From: ${from}\nSubject: ${subject}\nDate: ${new Date().toUTCString()}\n\n${body}\n`,
    );
    const envelope = ["--mail-from", from, "--mail-rcpt", "pages@fireground.example"];
    return promisify(execFile)(curl, [
      "-sS",
      "--noproxy",
      "*",
      "--crlf",
      smtpUrl,
      ...envelope,
      "-T",
      file,
    ]);
  }
  return { ...server, send };
}

describe.skipIf(!curl)("pages by e-mail", () => {
  test("open a live incident that radio traffic joins, and close it", async () => {
    const server = await mailServer();

    await server.send(page("E91 TW3"));
    await server.post([
      said("A1", "E91", "Engine 91 responding with 4"),
      said(
        "A7",
        "E91",
        "Engine 91 on scene side Alpha, two story house, establishing Larkspur Command",
      ),
    ]);
    await server.send(page("E91 TW3 M38"));

    expect((await server.state()).incidents).toMatchObject([
      {
        id: "26010001",
        address: "418 LARKSPUR LN",
        talkgroup: "A7",
        commander: "E91",
        units: [{ id: "E91", status: "on_scene", staffing: 4 }, { id: "TW3" }, { id: "M38" }],
      },
    ]);
    expect(JSON.stringify(await server.events())).not.toMatch(/OKAFOR|555-0134/);

    await server.send("Event 26010001", undefined, "Event Print");

    expect((await server.state()).incidents.filter(({ closedAt }) => !closedAt)).toEqual([]);
  });

  test("are refused from another sender or over the size, and the desk is told", async () => {
    const server = await mailServer();

    await expect(server.send(page("E91"), "alerts@notcad.example")).rejects.toThrow("550");
    await expect(
      server.send(`${page("E91")}\n${"filler line\n".repeat(90_000)}`),
    ).rejects.toThrow();

    expect((await server.state()).incidents).toEqual([]);
    expect((await troublesOf(server)).map(({ id }) => id)).toEqual(["cad-sender", "cad-unread"]);
  });

  test("are refused from a machine that is not a relay", async () => {
    const server = await mailServer({ relays: ["127.0.0.9"] });

    await expect(server.send(page("E91"))).rejects.toThrow("554");
  });
});

test.each([
  [{ senders: [] }, "needs --smtp-sender"],
  [{ senders: ["cad.example"] }, "neither an address"],
  [{ host: "0.0.0.0" }, "needs --smtp-relay"],
  [{ relays: ["127.0.0.0/40"] }, "not an IP address"],
])("the listener is not made with %j", (options, message) => {
  expect(() => cad({ mail: { ...mailOptions, ...options } })).toThrow(message);
});

describe("pages by HTTP", () => {
  test("need the feed key, and are followed across a restart", async () => {
    const options = { feedKey: "a-key-for-the-test", extensions: [cad()] };
    const before = await startTestServer(options);
    expect((await post(before, page("E91"))).status).toBe(401);
    await post(before, page("E91"), bearer(options.feedKey));
    await before.close();

    const after = await startTestServer({ ...options, dataDir: before.dataDir });
    const answer = await post(after, page("E91"), bearer(options.feedKey));

    expect(await answer.json()).toEqual({
      pages: [{ layout: "carroll-bar", incident: "26010001", events: 0 }],
    });
  });

  test("that cannot be read are kept without the caller, and shown as a trouble", async () => {
    const server = await startTestServer({ extensions: [cad()] });

    const answer = await post(server, "HOUSE FIRE ~ 9 Pellam Ct ~ Okafor");

    const text = "HOUSE FIRE ~ 9 Pellam Ct ~ xxxxxx";
    expect(answer.status).toBe(422);
    expect(await (await fetch(`${server.url}/api/cad/unread`)).json()).toMatchObject([
      { via: "HTTP", text },
    ]);
    expect(await troublesOf(server)).toMatchObject([{ message: expect.stringContaining(text) }]);
  });
});

test("a folder's pages are taken when new, and again when written over", async () => {
  const folder = tempFolder();
  const server = await startTestServer({
    extensions: [cad({ folders: [folder, join(folder, "gone")] })],
  });
  const unitsOf = async () => (await server.state()).incidents[0].units.map(({ id }) => id);

  copyFileSync(XML, join(folder, "58.xml"));
  await until(unitsOf);
  writeFileSync(join(folder, "58.xml"), readFileSync(XML, "utf8").replace("TW3", "M38"));
  await until(async () => (await unitsOf()).length > 2);

  expect(await unitsOf()).toEqual(["E91", "TW3", "M38"]);
  expect((await troublesOf(server)).map(({ message }) => message).join()).toContain(
    "gone: it does not exist",
  );
});

test.each(["page", "voice"])(
  "a page and its spoken twin are one incident, with the %s first",
  async (first) => {
    const server = await startTestServer({ extensions: [cad()] });
    const words = "Engine 91, Tower 3, respond to 418 Larkspur Lane for a house fire";
    const ways = [() => post(server, page("E91 TW3")), () => server.post(said("A1", "ECC", words))];

    for (const send of first === "page" ? ways : ways.reverse()) await send();
    await post(server, page("E91 TW3 M38"));

    expect((await server.state()).incidents).toMatchObject([
      { id: "26010001", talkgroup: "A7", units: [{ id: "E91" }, { id: "TW3" }, { id: "M38" }] },
    ]);
  },
);
