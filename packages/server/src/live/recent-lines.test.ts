import { expect, it } from "vitest";
import { RecentLines } from "./recent-lines.ts";

const finding = (id, evidence, fields = {}) => ({
  id,
  evidence,
  incident: "F1",
  severity: "warning",
  clearedAt: null,
  ...fields,
});
const step = (fields) => ({ findings: [], closed: [], ...fields });

/** Lines a, b and c under these findings, then enough traffic to push all three out. */
function agedUnder(...findings) {
  const lines = new RecentLines(findings, [{ id: "a" }, { id: "b" }, { id: "c" }]);
  for (let count = 0; count < 500; count++) lines.add(step({ line: { id: `new${count}` } }));
  return lines;
}
const oldIds = (lines) => lines.all().flatMap(({ id }) => (id.startsWith("new") ? [] : id));

it("keeps the last 500 lines, and before them those that are cited", () => {
  const lines = agedUnder(finding("open", ["c"]), finding("done", ["b"], { clearedAt: "then" }));
  expect(lines.all()).toHaveLength(501);
  expect(lines.all()[0].id).toBe("c");
});

it("lets a line go with the last finding that cites it", () => {
  const lines = agedUnder(finding("one", ["a", "b"]), finding("two", ["b"]));

  lines.add(step({ findings: [finding("two", ["b", "new7"])] }));
  lines.add(step({ findings: [finding("one", ["a", "b"], { clearedAt: "now" })] }));
  expect(oldIds(lines)).toEqual(["b"]);

  lines.add(step({ findings: [finding("two", ["b", "new7"], { clearedAt: "now" })] }));
  expect(oldIds(lines)).toEqual([]);
});

it("holds nothing for a note whose incident has closed, or that has none", () => {
  const note = (id, incident) => finding(id, [id], { severity: "note", incident });
  const lines = agedUnder(note("a", "F1"), note("b", "F2"), note("c", null));
  lines.add(step({ closed: [{ id: "F1" }] }));
  expect(oldIds(lines)).toEqual(["b"]);
});

it("replaces a corrected line where it stands", () => {
  const lines = agedUnder(finding("open", ["a"]));
  lines.add(step({ line: { id: "a", text: "corrected" } }));
  expect(lines.all()).toHaveLength(501);
  expect(lines.all()[0]).toEqual({ id: "a", text: "corrected" });
});
