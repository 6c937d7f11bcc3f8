import type { Profile, UnitRole } from "@fireground/model";
import type { Random } from "../core/random.ts";

/** The numbers of each station's units: Station 9 has Engines 91 to 93, Truck 9 and Medic 99. */
const NUMBERS: Partial<Record<UnitRole, (station: number) => number[]>> = {
  engine: (station) => [1, 2, 3].map((unit) => station * 10 + unit),
  ems: (station) => [7, 8, 9].map((unit) => station * 10 + unit),
  truck: (station) => [station],
  squad: (station) => [station],
  tanker: (station) => [station],
  chief: (station) => [100 + station],
};

/** Where a role has several kinds of unit, these are the ones sent. */
const USUAL_NAMES = ["Truck", "Battalion"];

/** The county's apparatus, and which of it is committed. */
export class Fleet {
  readonly #units = new Map<UnitRole, string[]>();
  readonly #committed = new Set<string>();

  constructor(profile: Profile, stations: number) {
    const types = Object.entries(profile.unitTypes);
    for (const [role, numbersAt] of Object.entries(NUMBERS)) {
      const ofRole = types.filter(([, type]) => type.role === role);
      const usual =
        ofRole.find(([, type]) => USUAL_NAMES.includes(type.spoken[0] ?? "")) ?? ofRole[0];
      const numbers = Array.from({ length: stations }, (_, index) => numbersAt(index + 1)).flat();
      if (usual)
        this.#units.set(
          role as UnitRole,
          numbers.map((number) => usual[0] + number),
        );
    }
  }

  /** Commits a free unit for each role. A role with none left goes unfilled. */
  take(roles: readonly UnitRole[], random: Random): string[] {
    return roles.flatMap((role) => {
      const free = this.free(role);
      return free.length > 0 ? this.commit([random.pick(free)]) : [];
    });
  }

  free(role: UnitRole): string[] {
    return (this.#units.get(role) ?? []).filter((unit) => !this.#committed.has(unit));
  }

  commit(units: string[]): string[] {
    for (const unit of units) this.#committed.add(unit);
    return units;
  }

  release(unit: string): void {
    this.#committed.delete(unit);
  }
}
