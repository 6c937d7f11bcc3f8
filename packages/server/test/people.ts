import { tempFolder } from "../../../fixtures/support/temp-folder.ts";
import { Accounts } from "../src/access/accounts.ts";
import { openStore, type StoreLocation } from "../src/store/store.ts";

export const PASSWORD = "two in two out";

export async function changeAccounts<Result>(
  location: StoreLocation,
  change: (accounts: Accounts) => Promise<Result>,
): Promise<Result> {
  const store = await openStore(location);
  return change(new Accounts(store.documents)).finally(store.close);
}

/** A store with a user named after each role, a feed key and a viewer's key. */
export function staffedStore(
  database?: string,
): Promise<{ location: StoreLocation; keys: { feed: string; viewer: string } }> {
  const location = { dataDir: tempFolder(), database };
  return changeAccounts(location, async (accounts) => {
    const roles = ["dispatcher", "trainer", "viewer"] as const;
    await Promise.all(roles.map((role) => accounts.addUser(role, role, PASSWORD)));
    const feed = await accounts.addKey("recorder", "feed");
    return { location, keys: { feed, viewer: await accounts.addKey("dashboard", "viewer") } };
  });
}

export function logIn(url: string, name: string, password = PASSWORD): Promise<Response> {
  return fetch(`${url}/api/session`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ name, password }),
  });
}

export async function tokenOf(url: string, name: string): Promise<string> {
  return (await (await logIn(url, name)).json()).token;
}
