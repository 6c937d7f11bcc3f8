// What a crew says of conditions that often come before a MAYDAY.
import type { Caution } from "@fireground/model";

const FIRE = "(fire|flames)";
const GOING = "[is|was] [still|right|directly|somewhere|running|burning|rolling] [right|all]";
const CREW = "(us|me|you)";
const QUITE =
  "[getting|starting to get|going] [very|real|really|pretty|awful|little|bit|little bit|kind of]";
const SEEMS = "[is|feels|felt|seems|looks]";
const UNSOUND = `${QUITE} (soft|spongy|springy|bouncy|weak|sagging|unstable|compromised|mushy)`;
const FAILING = "[is] [starting to|about to] (give|giving|sag|sagging|bow|bowing|fail|failing)";
const SEAT = `(seat [of fire]|[main] [body of] fire|source of fire)`;
const FLOOR = "(floor|floors|flooring|stairs|steps|landing) [up here|in here|here]";
const ROOF = "(roof|ceiling|decking|trusses|rafters) [up here|in here|here]";
const HOSE = "(hose|line)";

export const CAUTIONS = {
  caution: {
    fire_above: `${FIRE} ${GOING} (above|over|on top of) (${CREW}|(our|my|your) (head|heads));
      ${FIRE} ${GOING} (overhead|over head); ${FIRE} ${GOING} (in|across|above) (ceiling|cockloft);
      ${FIRE} ${GOING} in (attic|void|trusses) (above|over) ${CREW}; fire (is running|running) (ceiling|attic);
      it is [right|all] over (our|my|your) (head|heads)`,
    fire_below: `${FIRE} ${GOING} (below|under|underneath|beneath) (${CREW}|(our|my|your) feet);
      ${FIRE} ${GOING} [in|on] (floor|{basement}) (below|under|underneath|beneath) ${CREW};
      (fire|flames|smoke) [is] (coming|pushing) up (through|from|between) (floor|floors|floorboards|{basement});
      {we} is [right|directly] (above|over|on top of) fire; floor ${SEEMS} ${QUITE} hot;
      it is [right] (below|under|underneath|beneath) ${CREW}`,
    seat_not_found: `({can_not}|have not|have not been able to|not able to|yet to|did not) [yet|seem to]
        (find|found|locate|located|get to|reach) ${SEAT} [yet];
      (still looking|still searching|still hunting|trying) (for|to find|to locate) ${SEAT};
      no (luck finding|sign of) seat; seat [of fire] [is|have] not [yet|been] (found|located);
      (do not know|not sure|no idea|can not tell) where (fire|seat [of fire]) is;
      !fire (hydrant|alarm|panel|marshal|department|extinguisher|escape|road|lane|pump|door|chief|box)`,
    no_visibility: `(zero|0|no|near 0|almost no|next to no|very poor|lost [all]) (visibility|vis|viz);
      (visibility|vis|viz) [is] [down to|about|near|basically] (zero|0|nil|gone|nothing|none);
      can not see (thing|damn thing|anything|nothing|shit|{our} (hand|hands)); (pitch|lights out) black;
      (blackout|black out|blacked out) (conditions|in here|up here); smoke [is] [banked] [down] to floor;
      (visibility|vis) [is] [down to|about|maybe] (1|2|3|couple [of]|few) (foot|feet); banked [down] to floor; !see (anything|nothing|thing) (from|on|showing|wrong|out here|unusual)`,
    low_air: `(low|short) on air; low air; running (low on|out of) air; air [is] ${QUITE} low;
      ({our}|his|her|{member} is) (bell|bells|vibralert|vibe alert|vibra alert) [is|have] (ringing|going|sounding|started);
      (bells|vibralert|vibralerts) [is] (ringing|going off|sounding); on {our} (bell|bells);
      (quarter|third) [of] (bottle|cylinder); !low air (pressure|warning light)`,
    hoarding: `hoarder; hoarders; hoarding; hoarded; (collyer|collyers|collier|colliers) [is] (mansion|conditions);
      pack rat; (heavy|extreme|excessive|lot of|lots of|ton of) (clutter|contents|content);
      (stuff|junk|boxes|trash|belongings) [is] [piled|stacked|packed] [up|floor] to ceiling;
      (piled|stacked|packed) [up|floor] to ceiling`,
    short_of_hose: `(need|needs|give us|give me|get us|could use|send us) [some] more ${HOSE};
      (need|needs|give us|give me|could use) [about] (another|# more) [#] (feet|foot|length|lengths|section|sections) [of ${HOSE}];
      (short|out) (on|of) ${HOSE}; (not|do not have) enough ${HOSE}; (stretched short|short stretch);
      ${HOSE} [is] [too|coming up] short; ${HOSE} (will|do|is) not [going to] (reach|make it);
      at end of {our} ${HOSE}; !line (pressure|of sight)`,
    high_heat: `(too|extremely) hot; untenable; (high|extreme|intense|tremendous|severe|lot of) heat;
      (getting|is) (hotter|real hot|really hot|very hot|awful hot|pretty hot); getting hot;
      heat [is] (building|increasing|intense|banking down|driving us|pushing us)`,
    near_flashover: `(about|going|ready|fixing|getting ready|close) to (flash|flashing|light off|light up);
      [pre] flash over (conditions|[is] imminent); (signs of|near|pre) flash over;
      (starting|beginning) to (roll over|flash); (room|hallway|attic) [have] flashed;
      (got|have|getting|seeing) (rollover|roll over); (rollover|roll over) (in|at|on|across) (ceiling|hallway|hall);
      !no signs of; !(rollover|roll over) (accident|crash|with|mva|mvc)`,
    weak_floor: `${FLOOR} ${SEEMS} ${UNSOUND}; ${FLOOR} ${FAILING};
      (soft|spongy|weak|sagging|unstable) (floor|floors|stairs|spot in floor|spots in floor);
      (hole|holes) [burned|burnt] (in|through) [*] floor; ${FLOOR} [is|have] (burned|burnt) (through|out|away)`,
    weak_roof: `${ROOF} ${SEEMS} ${UNSOUND}; ${ROOF} ${FAILING};
      (soft|spongy|weak|sagging|unstable) (roof|ceiling|decking); sag in (roof|ceiling);
      ${ROOF} [is] (starting to come|coming) (down|in); (roof|ceiling) [have|is] [partially] (collapsed|came down|caved in|dropped);
      (roof|ceiling) collapse`,
    windows_failing: `(lost|losing) (#|multiple|several|couple [of]|more|all) windows;
      windows [is|have] [starting to] (fail|failing|failed|blowing out|letting go|let go)`,
    exit_blocked: `(exit|egress|way out|way back|escape route) [is] (blocked|cut off|compromised|obstructed);
      blocked (exit|egress); (blocking|lost) {our} (exit|egress|way out); fire [is|got] [getting] behind ${CREW}`,
    member_sent_out: `(sending|sent|walking|bringing) (1|{member}) out (with|for) [*|* *] (problem|problems|issue|
        trouble|malfunction|injury|leak|sore|bad|hurt|burn|burns|cut); (mask|pack|scba|regulator|facepiece) (problem|issue|trouble|malfunction);
      (problem|issue|trouble) with (his|her|my) (mask|pack|air pack|scba|regulator|facepiece)`,
    sprinklers_flowing: `(multiple|several|many|lot of|lots of|bunch of|dozen) [sprinkler] (heads|sprinklers) [is|have]
        (flowing|going|operating|open|opened|activated|running)`,
  } satisfies Record<Caution, string>,
  /** Before a caution's words, these deny it from further off than a plain "no" does. */
  caution_denied: `(not (think|believe|feel like)|doubt) [that] [there is|{we} (is|have)|it is];
    (no 1|no one|none of (us|them|{our} (guys|crew))|neither of us) (is|have)`,
  /** After them, these make it a thing of the past. */
  caution_over: `(have|is) (cleared|lifted|eased|gone|over|fixed|resolved|out|knocked [down]); earlier; before $; anymore; any more`,
} as const;
