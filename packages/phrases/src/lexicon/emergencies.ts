// Evacuation, withdrawal, and the events and calls that lead to them.
export const EMERGENCIES = {
  /** The verbs of an evacuation. Who is to leave decides whether it is an order to crews. */
  evacuate: `(evacuate|evac) [from] [{building}]; (abandon|vacate) {building}; abandon abandon;
    {everyone} abandon $; ~evacuating {building};
    ~(evaluate|evacuated|vacuum) {building} (immediately|now); !(have|is|been) evacuated`,
  evacuation_order: `emergency evacuation;
    (order|ordering|ordered|calling for|call for|declaring|initiating|initiate|this is|recommend|
      recommending|requesting|request) [immediate|full|emergency] evacuation;
    (order|orders|ordering) ({building} (evacuated|abandoned)|[immediate|full] evacuation);
    evacuation (order|{be} ordered); evacuation evacuation`,
  /** Plain words for leaving, which order an evacuation only when said to everyone. */
  get_out: `(get|come|pull|back|bail|clear|move) out [of ({building}|there|here)];
    (exit|leave|clear) {building}; exit (immediately|now); ~out of {building};
    ~out (now|immediately); ~out ($|everyone|{we}|roof|floor); ~exit $; needs to get out;
    (get|pull|want|need|bring|order|ordering|pulling|getting) ({everyone}|your (crew|crews|people|
      guys)|crews|@) out [of ({building}|there)]`,
  withdrawal: `tactical withdrawal; tactical withdraw; tactically withdraw;
    (order|ordering|initiate|initiating|calling for) withdrawal; withdraw; withdrawal from;
    (pull|fall) back; retreat;
    (get|come|back|clear|everyone|{everyone}) [down] off [of] [that] {level};
    (get|back|pull) ({your_crew}|everyone) [down] off [of] [that] {level}; pull {your_crew} back;
    {we} (want|need) (you|{your_crew}) (out of|off [of]) [that] {level};
    back (down|off) (stairs|to); (get|come|pull|back) out of {level};
    (evacuate|abandon|vacate|exit|leave) {level};
    !withdraw [{our}|that] request; !(alcohol|drug|opiate) withdrawal;
    !pull back (ceiling|carpet|siding|to station)`,
  /** Those whose evacuation is no order to crews. */
  evacuees: `{civilian}; (next door|neighboring|adjacent|adjoining|surrounding|nearby|other|both);
    (exposure|exposures);
    (block|street|neighborhood|area|homes|houses|apartments|school|residences|units above)`,
  /** Why crews leave. */
  danger: `sound (tones|horns|air horns); (floor|roof) is soft; sagging; bulging; leaning; spongy;
    (giving|gave) way; (is|about to|going to) (coming|come) (down|in);
    (about to|going to) (collapse|flash|go); collapse; collapsing; collapsed; flash over;
    back draft; truss; trusses; untenable; deteriorating; (lost|losing) water; defensive;
    (structural|roof|floor) failure`,
  /** Why occupants leave while crews stay. */
  occupant_hazard: `gas; leak; co; carbon monoxide; ppm; parts per million; readings; odor;
    bomb threat; precaution; mandatory; voluntary; zone #; alarm is sounding`,
  urgency: `immediately; now; right now; emergency; urgent`,
  routine_reason: `(for|to) (rehab|relief|bottle|bottles|air|fresh|break|rest|change|swap);
    (changing|swapping) [out] [{our}] (bottle|bottles|cylinder|cylinders);
    when you (is|get|can); take break`,
  re_entry: `(clear|cleared|okay|safe|free|good|authorized|permission|allowed) (to|for) (re enter|re
      entry|go back in|go back inside|enter|resume interior);
    (may|can) (re enter|go back (in|inside)|resume interior);
    re entry is (authorized|permitted|allowed|approved);
    (resume|resuming) (interior|offensive) (operations|attack);
    evacuation [order] [{be}] (lifted|cancelled|over|rescinded|cleared|terminated);
    (lift|lifting|cancel|cancelling|rescind|rescinding) evacuation [order];
    (giving|give|this is|issuing) all clear`,
  sudden_event: {
    collapse: `(roof|floor|ceiling|wall|stairs|stairway|porch|chimney|trench|{building}|side|deck)
        [have|is|have partially|partially] (collapsed|caved in|came down|come down|gave way|given
        way|fell in|let go|collapsing);
      (roof|floor|ceiling|wall) [have] (came in|come in|dropped out|fell through);
      (partial|structural|roof|floor|wall|ceiling|building|trench|secondary|major|complete)
        collapse; (had|have|have had|been|was|got) collapse;
      collapse (on|in|of|at) ({side}|{level}|{rear}|{front}|{building}); collapse collapse;
      !collapse (zone|zones|hazard|potential|risk|danger|concern|concerns|is (imminent|possible|
        likely)|imminent|team|unit|rescue)`,
    flashover: `flash over; flashed over; (room|floor|it|hallway|attic) [have] flashed;
      (room|hallway|attic) [have] lit off;
      !flash over (conditions|potential|risk|is (imminent|possible)|imminent|training|simulator)`,
    backdraft: `back draft; back drafted; smoke explosion;
      !back draft (conditions|potential|risk|is (imminent|possible))`,
    release: `(hazmat|chemical|ammonia|chlorine|product|vapor) release;
      (had|have had|was|been) explosion`,
  },
  priority_traffic: `(priority|emergency|urgent) (traffic|message|transmission); urgent urgent;
    (^|command|@) urgent ($|urgent|@|command|{we}); (command|@) with (urgent|priority);
    !with priority (#|{civilian}|call|transport|trauma);
    (^|to command) priority ($|{we}); emergency emergency;
    {we} (have|is declaring) emergency ($|on|in|here|up|down);
    !(priority|emergency) traffic only;
    !(your|for|unless|except|than|non|clear|cancel|lift|their|that) [you have] (priority|emergency|
      urgent) (traffic|message); !(go ahead|go) with (priority|emergency|urgent);
    !({copy}|responding|route|running|transporting|continue|continuing) (priority|emergency|urgent);
    !emergency traffic (tone|tones|is (lifted|over|cleared)|lifted|signal|light)`,
  safety_message: `[priority] safety (message|alert|announcement|notice)`,
} as const;
