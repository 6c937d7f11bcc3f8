// A profile, indexed for the questions that the engine asks of it.
import {
  type CallClass,
  type CallSigns,
  callSigns,
  isMonitored,
  type Profile,
  SECOND_MS,
  type TalkgroupPlan,
  type Timers,
  talkgroupResolver,
  type UnitStatus,
  unitStatusSchema,
} from "@fireground/model";

type NameOf<Key> = Key extends `${infer Name}Seconds` ? Name : never;
export type TimerName = NameOf<keyof Timers>;

export interface Doctrine {
  profile: Profile;
  signs: CallSigns;
  hasMain: boolean;
  /** Where a call goes when its type names no talkgroup. */
  sharedTalkgroup: string | undefined;
  supportsOf(fireground: string): string[];
  timerMs(name: TimerName): number;
  /** A talkgroup that the profile does not know keeps the name it came with. */
  talkgroupId(name: string): string;
  plan(talkgroup: string | undefined | null): TalkgroupPlan | undefined;
  isMonitored(talkgroup: string): boolean;
  classOf(callType: string): CallClass | undefined;
  mdtStatus(code: string): UnitStatus | undefined;
}

const REMEMBERED_ANSWERS = 5_000;

/** The same few names recur all day. */
function remembered<Value>(find: (key: string) => Value): (key: string) => Value {
  const answers = new Map<string, Value>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Value;
    if (answers.size >= REMEMBERED_ANSWERS) answers.clear();
    const answer = find(key);
    answers.set(key, answer);
    return answer;
  };
}

/** Lower-case words between spaces, so that one phrase can be sought whole inside another. */
export function plainWords(text: string): string {
  const spelt = text.toLowerCase().replace(/\bw\//g, "with ");
  return ` ${spelt.replace(/[^\p{L}\p{N}]+/gu, " ").trim()} `;
}

function callClassFinder(profile: Profile): (callType: string) => CallClass | undefined {
  const phrases = Object.values(profile.callClasses)
    .flatMap((callClass) =>
      [...callClass.callTypes, ...callClass.keywords].map((phrase) => ({
        words: plainWords(phrase),
        callClass,
      })),
    )
    .sort((a, b) => b.words.length - a.words.length);
  return (callType) => {
    const words = plainWords(callType);
    return phrases.find((phrase) => words.includes(phrase.words))?.callClass;
  };
}

export function doctrineOf(profile: Profile): Doctrine {
  const resolve = talkgroupResolver(profile);
  const plans = new Map(Object.entries(profile.talkgroups));
  const signs = callSigns(profile);
  const mdtCodes = new Map(
    Object.entries(profile.mdtCodes).map(([code, status]) => [code.toUpperCase(), status]),
  );
  return {
    profile,
    signs: {
      canonical: remembered(signs.canonical),
      spoken: remembered(signs.spoken),
      role: remembered(signs.role),
      assumedStaffing: remembered(signs.assumedStaffing),
      agency: remembered(signs.agency),
      ofRadio: remembered(signs.ofRadio),
    },
    hasMain: [...plans.values()].some((plan) => plan.use === "main"),
    sharedTalkgroup: [...plans].find(([, { use }]) => use === "operations")?.[0],
    supportsOf: remembered((fireground) =>
      [...plans].filter(([, plan]) => plan.supports === fireground).map(([id]) => id),
    ),
    timerMs: (name) => profile.timers[`${name}Seconds`] * SECOND_MS,
    talkgroupId: remembered((name) => resolve(name) ?? name),
    plan: (talkgroup) => (talkgroup ? plans.get(talkgroup) : undefined),
    isMonitored(talkgroup) {
      const plan = plans.get(talkgroup);
      return !plan || isMonitored(plan);
    },
    classOf: remembered(callClassFinder(profile)),
    mdtStatus: (code) => mdtCodes.get(code.toUpperCase()) ?? unitStatusSchema.safeParse(code).data,
  };
}
