// What a mask, a weak signal and a recogniser leave of an emergency. None of it counts alone.
export const GARBLED = {
  /** A loose one is an everyday word, and takes more repeats or more distress to count. */
  mayday_garbled: `made day; may (they|date|days|bay|say|dave);
    (pay|hey|nay|bay|my|mid|main|make|mate|mae|me) day; payday; heyday; midday; mayd; melee; maida;
    ayday; ~made; ~maybe; ~may; ~day; ~baby; ~monday; ~lady; ~mate; ~maid; ~matey`,
  /** Distress with a word lost or replaced. */
  distress_garbled: `{we} is [*] out [*] air; {we} is (at|how|all) of air; i fell [*] floor;
    (lost|disoriented) [*] [*] [*] [*] [*] [*] low [on] air;
    !out (for|to|getting|on|with|in|changing|into|need|low) air; !out * air (bottle|bottles|pack|packs);
    !fell on floor; !lost ({our}|water|pressure|visibility|power|{line})`,
  /** An order to leave. A loose one has only a likeness of its verb. */
  evacuation_garbled: `(evacuate|abandon|vacate) [*] {building}; (evacuate|abandon) [*] [*] immediately;
    (evacuate|abandon) [*] [*] (evacuate|abandon);
    ~(evaluate|evacuated|activate|accurate|vacuum|abandoned|bandit|band in) {building};
    !abandon [*] (attack|search|{line}|efforts|{level}); !evacuate [*] {level}`,
  /** "All units" with one of its words lost. */
  all_units_garbled: `to all; all unit; (^|to) (units|companies)`,
  /** "Get everybody out of the building" without its "out", or without its "everybody". */
  get_out_garbled: `get {everyone} [*] of {building}; get [*] out of {building} (now|immediately);
    !(front|back|rear|side|inside|top|ahead|off|clear) of {building};
    !get (@|him|her|them|it|me|us|{civilian}) out`,
} as const;
