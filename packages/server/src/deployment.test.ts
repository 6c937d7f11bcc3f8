// Follows the PostgreSQL section of the guide, with this test's own places for the guide's.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, chownSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { CLI, runCli } from "../../../fixtures/support/run-cli.ts";
import { systemProgram } from "../../../fixtures/support/system-package.ts";
import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { clientOf } from "../test/client.ts";
import { ServeProcess } from "../test/serve-process.ts";
import { initdb, startPostgres } from "../test/services.ts";

const ROOT = new URL("../../../", import.meta.url);
const guide = readFileSync(new URL("docs/deployment.md", ROOT), "utf8");
const section = guide.split(/^## /m).find((each) => each.startsWith("PostgreSQL"));
const openssl = systemProgram("openssl", "openssl");
const psql = systemProgram("psql", "postgresql");

it.skipIf(!initdb || !psql || !openssl)(
  "sets PostgreSQL up from nothing, as the guide says",
  async () => {
    const postgres = await startPostgres();
    onTestFinished(postgres.remove);
    const { folder } = postgres;
    const home = tempFolder({
      "data/fireground.db": readFileSync(new URL("fixtures/releases/0.1.0/fireground.db", ROOT)),
    });
    const places = {
      "/etc/postgresql/tls": folder,
      "/etc/fireground/authority.pem": join(folder, "cert.pem"),
      "/etc/fireground": home,
      "/var/lib/fireground": join(home, "data"),
      "/backups": join(home, "backups"),
      "db.example.org:5432": `localhost:${new URL(postgres.url).port}`,
      "192.0.2.0/24": "127.0.0.0/8",
      "sudo -u fireground ": "",
      'fireground "$@"': `"${process.execPath}" "${CLI}" "$@"`,
    };
    const block = (language) =>
      Object.entries(places).reduce(
        (text, [theirs, ours]) => text.split(theirs).join(ours),
        new RegExp(`\`\`\`${language}\n([^\`]+)`).exec(section)[1],
      );
    const request =
      "req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=localhost";
    execFileSync(openssl, request.split(" "), { cwd: folder, stdio: "ignore" });
    chownSync(join(folder, "key.pem"), statSync(folder).uid, statSync(folder).gid);
    chmodSync(join(folder, "key.pem"), 0o600);

    execFileSync(psql, ["-X", "-v", "ON_ERROR_STOP=1", postgres.url], { input: block("sql") });
    // The first line is for the test's own check that it is up. Its flags keep it on loopback.
    const rules = `host postgres postgres 127.0.0.1/32 trust\n${block("text")}`;
    writeFileSync(join(folder, "pg_hba.conf"), rules);
    await postgres.stop();
    await postgres.start();
    writeFileSync(join(home, "environment"), block("env"));
    const script = block("sh").replaceAll(/^sudo systemctl .*$/gm, "");
    expect(script).not.toContain("sudo");
    const run = spawnSync("sh", ["-ec", script], { encoding: "utf8" });

    expect(run).toMatchObject({ status: 0, stderr: "" });
    const [backUp] = readdirSync(join(home, "backups"));
    const head = /Head: (\S+)/.exec(run.stdout)[1];
    expect(runCli(["verify", join(home, "backups", backUp), "--head", head]).status).toBe(0);
    expect(runCli(["user", "remove", "dana", "--data", join(home, "data")])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^(?!.*CHANGEME).*moved to postgres/s),
    });
    const settings = block("env").trim().split("\n");
    const env = Object.fromEntries(settings.map((line) => line.split(/=(.*)/, 2)));
    const server = new ServeProcess([], undefined, env);
    onTestFinished(() => server.kill());
    const client = clientOf((await server.start()).url);
    expect((await client.state()).findings).toContainEqual(
      expect.objectContaining({ rule: "mayday.declared", unit: "TW3" }),
    );
  },
);
