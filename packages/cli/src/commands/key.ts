import { type Command, Option } from "commander";
import { addListAndRemove, changeAccounts } from "../accounts.ts";
import { addStoreOptions, type StoreFlags } from "../store-options.ts";

export function register(program: Command): void {
  const key = program.command("key").description("manage the keys that feeds and scripts use");
  const role = new Option("--role <role>", "a feed can only submit, and a viewer only read");

  addStoreOptions(key.command("add"))
    .description("make a key and print it; it is not shown again")
    .argument("<name>")
    .addOption(role.choices(["feed", "viewer"]).default("feed"))
    .action((name: string, flags: StoreFlags & { role: "feed" | "viewer" }) =>
      changeAccounts(
        flags,
        `added the ${flags.role} key ${name}`,
        async (accounts) => console.log(await accounts.addKey(name, flags.role)),
        { create: true },
      ),
    );

  addListAndRemove(key, "key");
}
