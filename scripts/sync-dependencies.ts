// The root is the one installable package, so it must list every library the bundle leaves outside.
import { asJson, writeGenerated } from "./lib/generated.ts";
import { manifestOf, SCOPE, sortedByKey, workspacePackages } from "./lib/workspace.ts";

// The console's libraries are compiled into its pages.
const needed = workspacePackages()
  .filter(({ name }) => name !== "console")
  .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
  .filter(([name]) => !name.startsWith(SCOPE));

writeGenerated("package.json", asJson({ ...manifestOf("."), dependencies: sortedByKey(needed) }));
