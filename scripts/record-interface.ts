// Adds new public names to the snapshot. It takes none off, so regenerating cannot hide a removal.
import { asJson, writeGenerated } from "./lib/generated.ts";
import { currentInterface, promisedInterface, SNAPSHOT } from "./lib/public-interface.ts";

const snapshot = promisedInterface();
for (const [section, names] of Object.entries(await currentInterface())) {
  snapshot[section] = [...new Set([...(snapshot[section] ?? []), ...names])].sort();
}
writeGenerated(SNAPSHOT, asJson(snapshot));
