import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { clientOf, logIn, ServeProcess, stillOpen, TestDesk } from "@fireground/server/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { runCli } from "../../../../fixtures/support/run-cli.ts";
import { tempFolder } from "../../../../fixtures/support/temp-folder.ts";

const MAYDAY = readFileSync(
  new URL("../../../../fixtures/incidents/mayday.jsonl", import.meta.url),
  "utf8",
);

async function serve(...flags) {
  const server = new ServeProcess(flags);
  onTestFinished(() => server.kill("SIGTERM"));
  return server.start();
}

describe("fireground serve", () => {
  it("agrees with replay, of the file that was posted and of its own log", async () => {
    const { url } = await serve("--data", tempFolder());
    const lines = MAYDAY.split("\n").slice(0, 150);
    // A transmission that comes late, so that the log is not in order of time.
    const late = JSON.stringify({ ...JSON.parse(lines[60]), id: "late" });
    const replayed = (text) => {
      const file = join(tempFolder({ "events.jsonl": text }), "events.jsonl");
      return stillOpen(JSON.parse(runCli(["replay", file, "--json"]).stdout));
    };

    await clientOf(url).post(lines.join("\n"));
    expect(stillOpen(await clientOf(url).state())).toEqual(replayed(lines.join("\n")));
    await clientOf(url).post(late);

    const log = await (await fetch(`${url}/api/events`)).text();
    expect(stillOpen(await clientOf(url).state())).toEqual(replayed(log));
  });

  it("with --demo shows a simulated incident under way at once", async () => {
    const [snapshot] = (await TestDesk.open((await serve("--demo")).url)).messages;

    expect(snapshot.simulation).toBe(true);
    expect(snapshot.state.incidents[0].personnelInside).toBeGreaterThan(0);
  });

  it.each([
    [["--demo", "--database", "postgres://db"], /takes no --database/],
    [["--port", "http"], /whole number/],
    [["--feed-key", ""], /empty/],
    [["--retain-days", "9"], /from 90/],
    [["--tls-cert", "cert.pem"], /go together/],
    [["--mqtt", "localhost"], /mqtt:\/\//],
    [["--database", "mysql://user:secret@db/log"], /mysql:\/\/db\/log: expected a URL/],
    [["--host", "0.0.0.0"], /fireground user add/],
  ])("refuses %j", (flags, message) => {
    const { status, stderr } = runCli(["serve", "--port", "0", ...flags], {
      cwd: tempFolder(),
      timeout: 60_000,
    });

    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

describe("looking after a server", () => {
  it("adds a user and a key that the server then honours", async () => {
    const data = ["--data", tempFolder()];
    const addUser = (input) =>
      runCli(["user", "add", "Dana", "--role", "viewer", ...data], { input });
    expect(addUser("short\n").stderr).toMatch(/8 to 200/);
    expect(addUser("two in two out\r\n").status).toBe(0);
    expect(addUser("two in two out\n").stderr).toMatch(/already/);
    runCli(["user", "role", "dana", "dispatcher", ...data]);
    const key = runCli(["key", "add", "recorder", ...data]).stdout.trim();

    const { url } = await serve(...data, "--require-login");

    expect(await (await logIn(url, "dana", "two in two out")).json()).toMatchObject({
      role: "dispatcher",
    });
    expect((await clientOf(url, key).post(MAYDAY)).status).toBe(200);
    expect(runCli(["key", "list", ...data]).stdout).toBe("recorder\tfeed\n");
    await logIn(url, "eve\nforged", "two in two out");
    expect(runCli(["audit", ...data]).stdout).toMatch(
      /added the user Dana.*made dana a dispatcher.*feed key recorder.*login\tDana.*login_failed/s,
    );
    expect(runCli(["audit", ...data]).stdout).not.toMatch(/^forged/m);
  });

  it("backs up while running, holds an incident, and finds an edit to the back-up", async () => {
    const [folder, backup] = [tempFolder(), join(tempFolder(), "monday")];
    await clientOf((await serve("--data", folder)).url).post(MAYDAY);
    const held = runCli(["hold", "add", "F25-1121", "--reason", "Inquiry", "--data", folder]);

    const head = /Head: (\S+)/.exec(runCli(["backup", backup, "--data", folder]).stdout)[1];

    expect(held.status).toBe(0);
    expect(runCli(["hold", "list", "--data", backup]).stdout).toMatch(/^F25-1121\t.*Inquiry\n$/);
    expect(runCli(["verify", "--data", folder, "--head", head]).status).toBe(0);
    const file = join(backup, "fireground.db");
    writeFileSync(
      file,
      readFileSync(file, "latin1").replaceAll("77 Quillon", "78 Quillon"),
      "latin1",
    );
    expect(runCli(["verify", backup])).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/record 2 \(event "m1".*was altered/),
    });
  });

  it("does not call a folder with no log intact", () => {
    const folder = join(tempFolder(), "typo");

    expect(runCli(["verify", folder]).status).toBe(2);
    expect(existsSync(folder)).toBe(false);
  });
});
