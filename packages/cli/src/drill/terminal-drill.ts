import type { Profile } from "@fireground/model";
import { listDrills, loadDrill } from "@fireground/simulator";
import {
  DrillRun,
  listingOf,
  PRACTICE_KINDS,
  PRACTICES,
  Practice,
  type PracticeKind,
  practiceKindSchema,
  SEAT_ROLES,
  SEATS,
  type SeatRole,
  TRAINING_LIMITS,
} from "@fireground/simulator/training";
import type { DrillFlags } from "../commands/drill.ts";
import { debriefText, momentText, promptText, sceneText, understoodText } from "./drill-text.ts";
import { Keyboard } from "./keyboard.ts";
import { helpFor, TerminalSeat } from "./terminal-seat.ts";

type Flags = DrillFlags & { seed: number };

const NICKNAMES: Record<SeatRole, RegExp> = {
  first_officer: /^(?:first|officer|first_(?:arriving_)?officer)$/,
  interior_crew: /^(?:interior|crew|interior_crew)$/,
  commander: /^(?:ic|command|(?:incident_)?commander)$/,
  dispatcher: /^(?:ecc|dispatch|(?:ecc_)?dispatcher)$/,
};

function roleOf(given: string | undefined, offered: SeatRole[]): SeatRole {
  const name = given?.toLowerCase().replace(/[ -]/g, "_") ?? "";
  const role = offered.find((each) => NICKNAMES[each].test(name));
  if (role) return role;
  const fault = given === undefined ? "choose a seat" : `this drill has no "${given}" seat`;
  throw new Error(`${fault}: --role ${offered.join(", ")}`);
}

function catalogueText(): string[] {
  const row = (name: string, text: string): string => `  ${name.padEnd(28)}${text}`;
  return [
    "Drills: fireground drill NAME --role ROLE",
    ...listDrills().map((name) => row(name, loadDrill(name).title)),
    "Roles",
    ...SEAT_ROLES.map((role) => row(role, SEATS[role].brief)),
    "Short practice: fireground drill NAME",
    ...PRACTICE_KINDS.map((kind) => row(kind, PRACTICES[kind])),
  ];
}

/** Exits 1 unless the drill is passed. */
export async function drillInTerminal(
  profile: Profile,
  name: string | undefined,
  flags: Flags,
): Promise<void> {
  if (name === undefined) return console.log(catalogueText().join("\n"));
  const kind = practiceKindSchema.safeParse(name.toLowerCase()).data;
  const keyboard = new Keyboard(flags.json ? process.stderr : process.stdout);
  try {
    if (kind) await practise(profile, kind, flags, keyboard);
    else await drill(profile, name, flags, keyboard);
  } finally {
    keyboard.close();
  }
}

async function drill(
  profile: Profile,
  name: string,
  flags: Flags,
  keyboard: Keyboard,
): Promise<void> {
  const { seed, coach, json } = flags;
  const drill = loadDrill(name);
  const role = roleOf(flags.role, listingOf(profile, drill).roles);
  const run = new DrillRun({ profile, drill, roles: [role], seed });
  const callSign = run.signs.spoken(run.seat(role).radio);
  keyboard.print([
    `${drill.title} (seed ${seed})`,
    `You are ${callSign}: ${SEATS[role].title}. ${SEATS[role].brief}`,
    "",
    ...helpFor(role),
    "",
  ]);
  const debrief = await new TerminalSeat(run, role, keyboard, coach).play();
  if (json) console.log(JSON.stringify({ drill: drill.name, seed, ...debrief }));
  else keyboard.print(debriefText(debrief));
  if (debrief.verdict !== "passed") process.exitCode = 1;
}

/** Each line is another try at the same scene; an empty one brings a new scene. */
async function practise(
  profile: Profile,
  kind: PracticeKind,
  { seed: first, json }: Flags,
  keyboard: Keyboard,
): Promise<void> {
  for (let seed = first; ; seed++) {
    const practice = new Practice(profile, kind, seed);
    const { callSign, scene, call, prompt } = practice.exercise();
    keyboard.print([
      `${PRACTICES[kind]} (seed ${seed}). You are ${callSign}.`,
      ...sceneText(scene),
      ...(call ? [`You hear: ${call}`] : []),
      ...promptText([prompt]),
    ]);
    for (;;) {
      const typed = await keyboard.ask(`[${callSign}] `);
      if (!typed || typed.text === "/end") return;
      if (typed.text === "") break;
      const feedback = practice.judge(typed.text.slice(0, TRAINING_LIMITS.textChars));
      if (json) console.log(JSON.stringify({ seed, ...feedback }));
      keyboard.print([
        understoodText(feedback.understood),
        ...momentText(feedback.moment),
        `${feedback.score} out of 100. Try again, press Enter for another scene, or type /end.`,
      ]);
    }
  }
}
