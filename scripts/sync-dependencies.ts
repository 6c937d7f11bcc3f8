// The root is the one installable package, so it must list every library the bundle leaves outside.
import { asJson, writeGenerated } from "./lib/generated.ts";
import { manifestOf, SCOPE, sortedByKey, workspacePackages } from "./lib/workspace.ts";

// The console's libraries are compiled into its pages.
const bundled = workspacePackages().filter(({ name }) => name !== "console");

function needed(kind: "dependencies" | "optionalDependencies"): Record<string, string> {
  const all = bundled.flatMap(({ manifest }) => Object.entries(manifest[kind] ?? {}));
  return sortedByKey(all.filter(([name]) => !name.startsWith(SCOPE)));
}

writeGenerated(
  "package.json",
  asJson({
    ...manifestOf("."),
    dependencies: needed("dependencies"),
    optionalDependencies: needed("optionalDependencies"),
  }),
);
