import type { Command } from "commander";
import {
  addStoreOptions,
  noteInAudit,
  operator,
  type StoreFlags,
  withStore,
} from "../store-options.ts";

export function register(program: Command): void {
  const hold = program
    .command("hold")
    .description("keep incidents from being removed by retention");

  addStoreOptions(hold.command("add"))
    .description("place a hold")
    .argument("<incident>", "the incident's id")
    .option("--reason <text>", "why, such as a case number", "")
    .action((incident: string, flags: StoreFlags & { reason: string }) =>
      withStore(flags, async (store) => {
        await store.holds.place({ incident, reason: flags.reason, user: operator() });
        await noteInAudit(store, "hold", `placed on ${incident}`);
        console.log(`${incident} is on hold.`);
        if ((await store.incidents.search({ id: incident, limit: 1 })).length > 0) return;
        console.error(
          `No incident "${incident}" is indexed. Unless it has just opened, check the id.`,
        );
      }),
    );

  addStoreOptions(hold.command("remove"))
    .description("release a hold")
    .argument("<incident>", "the incident's id")
    .action((incident: string, flags: StoreFlags) =>
      withStore(flags, async (store) => {
        if (!(await store.holds.release(incident))) throw new Error(`"${incident}" is not on hold`);
        await noteInAudit(store, "hold", `released from ${incident}`);
        console.log(`${incident} is no longer on hold.`);
      }),
    );

  addStoreOptions(hold.command("list"))
    .description("list the holds")
    .action((flags: StoreFlags) =>
      withStore(flags, async ({ holds }) => {
        for (const { incident, at, user, reason } of await holds.list()) {
          console.log([incident, at, user, reason].join("\t"));
        }
      }),
    );
}
