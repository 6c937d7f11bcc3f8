import { describe, expect, it } from "vitest";
import { type Line, play } from "./script.ts";

interface RuleCase {
  given?: Line;
  raised: Line;
  /** Fields that the finding must have. */
  as?: object;
  nearMiss: Line;
  cleared?: Line;
}

/**
 * Tests each of a subject's rules from one starting point: `raised` must raise it, `nearMiss` must
 * not, and `cleared`, when given, must then clear it. A rule with no case fails.
 */
export function testRules(rules: { id: string }[], cases: Record<string, RuleCase>): void {
  it("has a case for every rule", () => {
    expect(Object.keys(cases).sort()).toEqual(rules.map(({ id }) => id).sort());
  });
  describe.each(Object.entries(cases))(
    "%s",
    (id, { given = [], raised, as = {}, nearMiss, cleared }) => {
      it("is raised once", () => {
        expect(play(given, raised).open(id)).toMatchObject([as]);
      });
      it("is not raised by a near miss", () => {
        expect(play(given, nearMiss).found(id)).toEqual([]);
      });
      if (!cleared) return;
      it("clears", () => {
        expect(play(given, raised, cleared).found(id)).toMatchObject([
          { clearedAt: expect.any(String) },
        ]);
      });
    },
  );
}
