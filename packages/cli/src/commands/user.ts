import type { Role } from "@fireground/model";
import { Argument, type Command, Option } from "commander";
import { addListAndRemove, changeAccounts, readPassword } from "../accounts.ts";
import { addStoreOptions, type StoreFlags } from "../store-options.ts";

const ROLES: Role[] = ["dispatcher", "trainer", "viewer"];

export function register(program: Command): void {
  const user = program.command("user").description("manage the people who may log in");

  addStoreOptions(user.command("add"))
    .description("add a user; the password is asked for, or read from standard input")
    .argument("<name>")
    .addOption(new Option("--role <role>", "what they may do").choices(ROLES).makeOptionMandatory())
    .action(async (name: string, flags: StoreFlags & { role: Role }) => {
      const password = await readPassword();
      const change = `added the user ${name} as a ${flags.role}`;
      await changeAccounts(
        flags,
        change,
        (accounts) => accounts.addUser(name, flags.role, password),
        {
          create: true,
        },
      );
      console.log(`Added ${name} as a ${flags.role}.`);
    });

  addStoreOptions(user.command("password"))
    .description("set a new password, which logs the user out everywhere")
    .argument("<name>")
    .action(async (name: string, flags: StoreFlags) => {
      const password = await readPassword();
      await changeAccounts(flags, `changed the password of ${name}`, (accounts) =>
        accounts.changeUser(name, { password }),
      );
      console.log(`Changed the password of ${name}.`);
    });

  addStoreOptions(user.command("role"))
    .description("change a user's role")
    .argument("<name>")
    .addArgument(new Argument("<role>").choices(ROLES))
    .action(async (name: string, role: Role, flags: StoreFlags) => {
      await changeAccounts(flags, `made ${name} a ${role}`, (accounts) =>
        accounts.changeUser(name, { role }),
      );
      console.log(`${name} is now a ${role}.`);
    });

  addListAndRemove(user, "user");
}
