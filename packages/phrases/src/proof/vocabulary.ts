// Everything that may be said beside a claim of safety, in the lexicon's notation. Words that are
// neither here nor among the harmless ones are not understood. So conditions, times past, hearsay
// and guesses need no list: leaving them out refuses them. `surname` stands for a name, and
// `oclock` for a time of day.

const OWN = "(my|our) [whole|entire|full]";
const CREW = "(crew|team|company|guys|people|men|members|firefighters|boys|personnel|gang|bunch)";
const MEMBERS =
  "(member|members|personnel|firefighter|firefighters|men|crew members|bodies|helmets|heads)";
const RANK = "(firefighter|lieutenant|lt|captain|capt|sergeant|officer|probie)";
// An apartment is left out: a crew can be out of one and still in the building.
const BUILDING = `[this|that] [fire|entire|whole] (building|structure|house|dwelling|residence|home|
  townhouse|townhome|rowhouse|row home|duplex|farmhouse|rancher|church|school|restaurant|factory|
  warehouse|barn|store|idlh|hazard zone|hot zone|hazard area|occupancy|exposure|place)`;
const GROUND = `[front|back|rear|side|neighbor is|{side}] (yard|lawn|grass|lot|street|road|driveway|sidewalk|
  walk|curb|alley|parking lot|ground|fresh air|daylight|backyard)`;
const APPARATUS = `[my|our|their|your] (rig|engine|truck|piece|wagon|apparatus|buggy|car|vehicle|tailboard|
  bumper|back step|running board|hydrant|command post|air unit|air truck|cascade|rehab [unit|tent|area])`;
const AMBULANCE =
  "(ems|medic|medics|paramedics|ambulance|ambo|(medic|ambulance|ems) (unit|crew)|hospital)";
const OPENING = `[{side}|alpha|bravo|charlie|delta] [front|back|rear|side|main|ground|aerial|bilco|basement|
  cellar|garage|kitchen] (door|doors|window|ladder|entrance|bulkhead|walk out|slider)`;
const WHOSE = `(@|[${RANK}] surname|{level})`;
const MAYDAY = `[both|all|this|that|our|his|her|their|${WHOSE} [is]] mayday [situation|event|operation|
  operations|condition|status|call|incident] [(for|on|from|in|at) (${WHOSE}|[*] * {street}|fireground|
  this (incident|fireground)|box [alarm] # [#])]`;
const TIME = "(oclock|# [#] hours) [hours]";
const THEM = "(him|her|them|em)";

/** What is said of people. */
export const FACTS = {
  out: `[back|safely|still|completely|fully] (out|outside) [here|front|back|in front|in back|out front];
    [back|safely|completely] (out of|outside [of]|clear of|out from|cleared|vacated|no longer in) ${BUILDING};
    (exited|evacuated) [[from] ${BUILDING}]; left ${BUILDING}; no longer (inside|interior); [on] exterior;
    (came|come|made it|backed|pulled|bailed|walked|crawled|climbed|stepped|gotten|got) [back|all way]
      (out|outside) [of ${BUILDING}|front|back|rear|to (exterior|${GROUND})]; all way out [of ${BUILDING}];
    [came|come|made it|bailed|walked|crawled|climbed|exited] out [of] ${OPENING}; exited ${OPENING};
    (withdrawn|withdrew) [from ${BUILDING}] [to (exterior|outside|${GROUND})]; out of there; (holding|staying|remaining|standing by) outside; in out of ${BUILDING}; back out on ladder; # [went] in [and] # [came] out;
    (never|did not) (made entry|make entry|went in|go in|entered|enter|went inside|got in|get in|get inside|
      go inside|make it in|made it in)`,
  /** Somewhere that is outside, which matters only of a crew that was in. */
  away: `[back|out|over|down] [here] (in|on|at) ${GROUND}; across street;
    [back|out|over] [here] (at|by|in|on|next to|beside) ${APPARATUS}; (in|at) staging;
    [back|out|over] (with|in|at) ${AMBULANCE}; on (stretcher|cot|gurney);
    in (care|hands|back) of (${AMBULANCE}|@); in ems (care|hands);
    [being] (turned over|handed off|handed over|transferred|en route|on [his|her] way) to ${AMBULANCE};
    (being|getting) (treated|transported|evaluated|assessed|checked [out|over]|looked (at|over)|loaded [up])
      [by ${AMBULANCE}]; (getting|having) (our|his|her|their) vitals (done|checked|taken)`,
  rescued: `[safely|successfully] (removed|extricated|rescued|recovered|extracted|brought out|
      carried out) [from (${BUILDING}|{basement})]; self (extricated|rescued); got (himself|herself) out`,
  /** A PAR, in that word or in others that mean no less. */
  accounted: `[full|good|complete|positive|solid] (par|parr|p r|pa r) [is (good|complete)|of|for|at];
    (affirmative|yes) on par; part with; personnel accountability [report] [is complete]; [present and] accounted [for]; present; intact;
    [full|complete] accountability; (count|head count) is (good|complete|right); (full|at full) (strength|count)`,
  /** Where the speaker can see or touch them. */
  near: `[right|up|in|standing|standing right] here [with (me|us)]; [right] with (me|us); together;
    in (sight|view|contact|reach|touch); within [arm is] (reach|length); on me; in front of me;
    [right] (beside|next to|alongside) me; back with (his|her|their) (crew|company|officer)`,
  /** Says where in the building a member is, or is not, and counts nobody. */
  beside: `[right] (behind|beside|next to|in front of|alongside) (me|us|${THEM});
    [back] on (nozzle|knob|pipe|tip|line|hose|hose line|irons|back up|my (hip|heels|shoulder|left|right|boot|tail));
    backing (him|me|her) [up]; right behind $; out of {level}`,
  well: `good [to go]; okay; fine; alright; all right; safe [and sound]; [all] set; well; unhurt; uninjured;
    in 1 piece; in (good|decent) shape; doing (good|fine|okay|well|alright|all right); alive; awake; conscious;
    alert; oriented; breathing; talking; stable; walking [and talking]; on (his|her|their|our) (feet|own);
    under (his|her) own power; (going to|will) be (okay|fine|alright|all right); banged up; located; found;
    free; freed; not (hurt|injured)`,
  inside: `[back] (inside|interior); [back] in (there|here); [back] (in|into) ${BUILDING}; (up|down) (here|there);
    (remain|remains|remaining|stay|stays|staying|stayed) (inside|interior|in there|in ${BUILDING});
    back in; still in $; is in ($|now|with); on #; (on|at) (roof|porch roof|ladder|balcony|deck|fire escape|steps|
      [front|back] door|window|(top|bottom|head|foot) of (stairs|steps)); (behind|back) there; up top`,
  working: `operating; working; searching; advancing; overhauling; attacking; flowing; checking; digging;
    pulling (ceiling|ceilings|walls); (pulling|feeding|humping) (hose|line); opening [up]; hitting; knocking; holding; (staying|stayed|remaining|remains) [in|behind|put];
    continuing; finishing [up]; making [good|some] (progress|headway|push); pushing [in]; mopping up;
    wetting down; venting; fighting; (doing|conducting|on|starting) [primary|secondary] (search|overhaul|fire attack);
    (going|heading|moving) [back] (up|down); hunkered down; (is|we is) back (to work|at it)`,
  leaving: `(exiting|leaving|evacuating) [${BUILDING}]; withdrawing;
    (coming|backing|heading|pulling|bailing|moving|going) (out|outside) [of ${BUILDING}];
    (on|making|working) [{our}] way out; coming down`,
  /** "Over" needs "is" or "as" before it: in "declaring a mayday, over" it only hands back the air. */
  mayday_over: `${MAYDAY} [{be}|have|can be] [all|hereby] (cleared|cancelled|resolved|terminated|ended|lifted|
      concluded|mitigated|secured|rescinded|closed [out]|called off|stood down|all clear);
    ${MAYDAY} (is|have) [all] (clear|over [with]|complete|done|finished|off|history|no longer (active|in effect));
    ${MAYDAY} (clear|complete);
    [we can] (clear|clearing|cleared|cancel|cancelling|terminate|terminating|end|ending|lift|lifting|disregard|
      rescind|rescinding|secure [from]|securing [from]|(stand|standing) down [from|on]|(call|calling) off|
      (close|closing) [out]|all clear (on|from)|[that is] end of|(that|this) (ends|concludes|clears|terminates)|take us out of|
      we is (out|clear) of|we is (done|finished) with|we is no longer (in|under)) ${MAYDAY};
    [we can] (declare|declares|declaring|call|calling|mark|show|consider|log|put) ${MAYDAY} [as|down as] (clear|cleared|terminated|
      ended|resolved|cancelled|done|complete|closed); [we can] (mark|show|consider) ${MAYDAY} [down] as over;
    (no more|no longer have|there is no longer) [active] mayday;
    emergency (is|have been) (over|cleared|resolved|terminated)`,
  mayday_on: `(${MAYDAY}|${WHOSE} is|[other|%] (1|mayday)) (is still|remains|stays|continues|is)
      (active|open|on|going|ongoing|in effect|in progress|working); (${MAYDAY}|other mayday) (continues|stands);
    ${WHOSE} [is (man|guy|firefighter)] is still (trapped|missing|lost|down|unaccounted [for]|pinned|stuck|hung up)
      [(in|on) {level}];
    [we is|{ric} is] still ((working|looking|searching|digging) [on|for]|after|(trying to (get to|reach|find)|getting to)) ${WHOSE} [is] [mayday|man|guy|firefighter];
    [we] still have (1|another|other|2nd) [active|open] mayday;
    [we] still (need|have to (find|get|reach)|do not have|have not (found|reached|located)) ${WHOSE};
    (search|rescue) (continues|is ongoing) for ${WHOSE}; keep (looking|searching|working) (for|on) ${WHOSE}`,
} as const;

/** Whom a piece names. */
export const PEOPLE = {
  we: `we; us; [all [of]] ${OWN} ${CREW}; all [of] us; (whole|entire|full) (crew|team|company|gang|bunch);
    crew; (attack|search|interior|inside|outside|hose|vent) (team|crew); all hands; every 1 of us;
    all [crew] (members|personnel); everyone (on|from|in) [my|our] crew`,
  /** The crew, unless it is the occupants. */
  everyone: `everyone; all; all of (them|em); every 1 of (them|em)`,
  units: `all [interior|other|operating] (units|crews|companies|firefighters|teams|divisions);
    [interior|other|both] (units|crews|companies); (every|each) (company|crew|unit); everyone else`,
  unit: `@; @ [is] [whole|entire|full|interior] ${CREW}; (all|everyone) (of|from|on|off) @;
    [whole|entire|all] [interior] (crew|members|personnel|guys) (of|from|off) @`,
  me: `i; me; myself; 1 officer`,
  named: `[${RANK}] surname; (my|our|your) (man|guy) surname`,
  /** One member, known by rank or seat. */
  member: `[my|our] (lieutenant|lt|lieu|lou|captain|officer|probie|rookie|partner|nozzleman|nozzle man|back up man);
    1 (member|firefighter|guy|man); 1 of (us|mine|ours|{our} ${CREW})`,
  /** Whoever is being spoken of: in a MAYDAY, the member in trouble. */
  him: `he; him; she; her; [our|my|that|this] [down|downed|missing|trapped|lost|injured|mayday]
    (firefighter|member|guy|man|brother); (firefighter|member) (from|of|off) @; @ is (man|guy|firefighter|member); our boy`,
  them: `they; them; em; (both|each) of (them|em); [down|downed|missing|trapped|both] (firefighters|members)`,
  driver: `[my|our] (driver|operator|pump operator|chauffeur|engineer|fado)`,
  you: `you [guys|all]; yall; your ${CREW}; {ric}; rescue (crew|team|group); safety; [all] [company] officers;
    someone (need|needs) to; all (#|both) of you; both of you`,
  /** A number that can only be of the crew. */
  count: `[with] [all] # (${MEMBERS}|of us|man crew|person crew|strong|
      (in|on) [my|our] crew) [total]; [with] [all] # [total] (counting|including) (me|myself|surname);
    (with|times|x) [all] # [total|people|guys]; with (tree|free|for|fore|too) [personnel];
    [with] [my|our] [full] (crew|total|count|head count|team) (of|is) #; [with] both of us;
    [with] both (members|firefighters); all # [members|personnel|guys|firefighters] (of|from|off);
    [all] # (of us|members|personnel|firefighters) (from|off); all # guys; all # of (mine|{our} ${CREW})`,
  /** A number that may be of anything. */
  number: `[all|same] # [total]; # (for|of|out of) #; both; all # of (them|em)`,
  /** A number that leaves the speaker out. */
  others: `(my|my other) # [guys|men|members|firefighters|people]; both [of] my ${CREW}; both mine; plus #;
    # of (mine|{our} (#|${CREW}));
    other # [of us]; # others; rest [of (us|them|[my|our] crew)]`,
} as const;

/** The words between. */
export const JOINTS = {
  be: `is; been; is been; have been; is being; (is|have been) (all|both)`,
  have: `[still] (have|got|have got); do have; is got; show; showing; count; counts; counted; counting; reporting; reports;
    (that|this|it) (is|makes); [can] see; is looking [right] at; (mark|put|log);
    [have|got|have got] (eyes|hands|hand|visual|contact) (on|with)`,
  with: `with; along with`,
  and: `and; so; plus; because`,
  except: `but; except [for]; minus; besides; other than; apart from`,
  yes: `affirmative; affirm; yes; yeah; yep; yup; yes sir; that is (correct|affirmative|affirm)`,
  /** Says nothing of anyone. */
  filler: `chief; boss; cap; sir; buddy; folks; gentlemen; ^ guys $; {command}; [surname] * {street} command;
    surname command; dispatch; (to|from|per|for) {command}; (by order|on order|by authority) of {command};
    [${RANK}] surname (here|speaking|(to|for) {command}); {command} from [${RANK}] surname;
    (this|it) is ([${RANK}] surname|{command}); [surname] (answering|speaking|calling) for ${RANK};
    oh; hey; okay; alright; all right $; ^ well $; ^ look $; ^ listen $; though; only; whenever $; any time; anytime; this time; anyhow; by myself; alone; on my own; as well; standing; sitting;
    kneeling; each; apiece; you got it; forgot to (tell you|count myself|call it in); that is it for mayday;
    copy [that]; copies; roger [that]; received; 10 4; understood; be advised; fyi; for (record|log|accountability|your (board|tags|records));
    so you know; letting you know; attention [all (units|companies|personnel)]; listen up; good news;
    (to|for) all (units|companies|crews|personnel); on (fireground|scene|this incident); now; right now;
    at this time; as of (now|${TIME}); effective (now|immediately); [at|time [is]] ${TIME};
    [i] (repeat|repeating); i say again; again; (i|we) can confirm; (i|we) confirm; confirmed; ^ over $; finally;
    thanks [everyone|all|guys|to {ric}]; thank (you|god) [all|everyone]; well done;
    (good|nice|great|outstanding|excellent|strong|hell of) (job|work) [everyone|all|guys|[by] {ric}];
    go ahead and; you (can|may) [go ahead and]; (i|we) (is going to|will) go ahead and; (for|as) your par; par report;
    (announce|advise all units|let everyone know|put out|broadcast) that; [we] (went|came) in with #; {we} (went|came) in with; (2|3|4|5|6) went in;
    (me|myself) included; including (me|myself); so is i; anyway; took while; for sure; no (doubt|question);
    (real|very) good; you bet; sure do; sure is; go ahead; every (1|man); present time; of course;
    no 1 [else|(from|of|on) (@|us|${OWN} ${CREW})] [is|was] [got] (hurt|injured|missing|lost|trapped|
      [left|still] (inside|in there|in ${BUILDING})|left behind) [anymore]; [he] was (never|not) (trapped|in trouble);
    no 1 [else] (goes|go) [back] in; ([i|he] (was|is)|i came out) last [1|man] [out]; last (1|man) is out;
    i counted (them|em|heads) [myself|twice]; [i is] (looking [right] at|standing [right] (with|next to)) ${THEM};
    [my|our] ${RANK} (knows|is aware); face to face; appreciate it; much appreciated; heads up; for your information; as (requested|ordered);
    (good|solid) copy; loud and clear; message received; no problem; no worries; as we speak;
    currently; at (this point|moment|present); officially; also; too $; definitely; absolutely; (if|when|whenever|wherever) you (need|want) us; where do you (want|need) us [next];
    what do you need [next]; (when|whenever) you (can|get chance); [that|it] (was|is) false alarm`,
  /** Takes back what the speaker said before. It is harmless only at the start. */
  retraction: `correction; (disregard|scratch|strike|check|cancel|belay) (that|[my] last); disregard`,
  /** Bends what follows, so what follows must be no claim and no person. */
  hedge: `not; do not; did not; no; never; will; going to; can; could; may; might; would; should; be;
    still; was; had; need; needs; want; request; requesting; let us; have to; got to; no longer; yet;
    left; lost; waiting (on|for); awaiting`,
  link: `of; in; on; at; to; for; from; by; into; onto; over; through; via; around; near; as; off of;
    (not heard|no word|nothing|no answer) from; no contact with; can not (raise|reach)`,
  civilian: `{civilian}; {outsider}; mom; dad; mother; father; grandma; grandpa; grandmother; wife;
    husband; son; daughter; boy; girl; dogs; cats; pet; animals; horses`,
  thing: `there is; (fire|it) is [still] going; % (line|alarm|medic|ambulance|engine|truck|bottle); # (inch|foot) [line|ladder]; inch and (3 quarter|3 quarters|half);
    (1st|2nd) degree; smoke inhalation; (radio|mic|battery|camera|light) (died|is dead)`,
  doing: `(via|through|by|down|out|using) ${OPENING}; (up|down) [basement|cellar] (stairs|steps);
    [for|about|for about] (#|few|couple) minutes; for (minute|bit|now);
    (stand|standing) by for [full] (par [check]|roll call|assignment|orders|reassignment|instructions);
    (stand|standing|stood) down; standing by; (give me|need|want|get|start|conduct|conducting|starting|do|doing|run|running|followed by|
      prepare for|ready for) [full|another] (par [check]|roll call); (par|roll call) to follow;
    (swap|swapping|change|changing|switching|put|putting|blew|blown|burned|ran|check|checked) out;
    [go|going|get|getting|return|returning|headed|heading] back to; (go|going|gone|staying|remaining) (defensive|offensive|off);
    (go|headed|heading|walking|going) [over] (to|for); (came|come|started coming) down;
    (pulled|brought|backed) ${OWN} ${CREW}; (could|can) not (see|hold|stay|make) [much|anything|it|thing];
    came down ladder; bailed; way too; (take|taking|get|getting|need|for) [some|little] rest; [to] rest up; (it|primary|secondary|search) (is|was|came up) negative; about (half|empty|done|spent); looked at; coming anyway; (not|will not be) (going [back] in|making entry|entering);
    (cancel|disregard|scratch) (our|my|that) entry; entry is (off|called off|cancelled); go get; off air; on air; away from ${BUILDING}; as hell; looking good;
    pretty (hot|warm|smoky|rough|good)`,
} as const;

export type PieceKind = keyof typeof PEOPLE | keyof typeof FACTS | keyof typeof JOINTS;

/** Words that a name is never mistaken for, beyond those of the lexicon. */
export const NO_NAMES = `hopefully supposedly apparently anyone someone something whoever neither either nearly maybe perhaps
  hope wish think thought guess reckon believe figure suppose assume bet doubt heard said says told
  tell seems looks sounds pretty sure almost mostly most only somewhere wait where why how
  know knows knew wants wanted sent asked thinks stays went goes ago earlier before after those these else like`;
