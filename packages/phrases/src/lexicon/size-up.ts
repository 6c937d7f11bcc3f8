// Size-up: what shows, the 360, the basement, the occupants, water, strategy and benchmarks.
export const SIZE_UP = {
  showing: {
    nothing: `nothing [else] [is] (showing|shown|show|shows|visible|evident|apparent|seen|obvious);
      ~nothing (short|showed|from # sides);
      no [visible] (smoke|fire|flames) [(or|and|no) (smoke|fire|flames)] [is] (showing|visible|
        evident|seen); no (smoke|fire) (or|and|no) (smoke|fire|flames);
      no (signs|sign|evidence) of (smoke|fire); no visible (smoke|fire)`,
    smoke: `smoke [is] (showing|shown|show|visible|evident|coming|pushing|issuing|from|out|
        condition|conditions|on|in); {heavy} smoke; (with|{got}) smoke;
      !smoke (detector|detectors|alarm|alarms)`,
    fire: `[smoke and] (fire|flames) [and smoke] [is] (showing|shown|show|visible|evident|coming|
        blowing|venting|from|through|throughout|out (of|#|%|window|windows|front|rear|roof));
      {heavy} [smoke and] (fire|flames); (fully|well|partially|heavily) (involved|engulfed);
      ~working [structure|house|building] fire; (with|{got}) [smoke and] (fire|flames);
      fire (on|in) ({level}|{side}|garage|kitchen);
      ({building}|vehicle|car|garage|roof) [is] on fire; room and contents;
      !fire (alarm|alarms|marshal|department|resistive|police|command|attack)`,
  },
  survey: `{survey}; !at 360; !360 [*] [*] {street}`,
  survey_done: `{survey} [survey|report|size up] [of {building}] [is|have been|was] {done};
    (completed|finished|did|done with|done) [{our}] {survey}; ^ lap [is] {done};
    {survey} (shows|showed|reveals|revealed|report|update|as follows|is as follows);
    (^|units|command|to *) (on|from|after|per) [{our}] {survey};
    (been|walked|seen|checked) (all [the] way around|all 4 sides)`,
  survey_plan: {
    unable: `{can_not} (do|complete|conduct|get|perform|make|finish) [{our}|full|complete] {survey};
      no {survey};
      {survey} [is] (not possible|not (done|completed|complete)|incomplete|impossible|unable);
      unable [to] {survey}`,
    assigned: `(@|% due [*]|next (due|in|arriving) [*]) [{will}|can|to|you|you {will}|is|have]
        (take|do|get|have|handle|complete|conduct|perform|taking|doing|finish) [{our}] {survey};
      (assign|assigning|passing|pass|giving|give|handing) [off] {survey} [off] to [@];
      {survey} [is] (assigned|goes|passed) to [@]; @ have {survey};
      need (@|someone|next *) to (do|take|get|complete|conduct) {survey}`,
    self: `(out on|out for|out doing|doing|conducting|starting|performing|making|completing|taking|
        beginning|going on|going for|be on|is on|getting|stand by for) [{our}] {survey};
      [{we}] {will} (do|get|take|conduct|complete|perform|start|make|have) [{our}] {survey};
      {survey} (to follow|in progress|underway|under way|pending|is (next|underway|in progress))`,
  },
  /** Stories at the front or the rear, with the number first or last. */
  stories_front: `# [story|floors|levels] [showing] [in|on|from|at|to|out] {front}`,
  stories_rear: `# [story|floors|levels] [showing] [in|on|from|at|to|out] {rear}`,
  front_stories: `{front} [is|have|shows|{we} have] # [story|floors|levels]`,
  rear_stories: `{rear} [is|have|shows|{we} have] # [story|floors|levels]`,
  stories_all_round: `# [story|floors] [in|on] [both] {front} and [in|on] {rear};
    (#|single) (story|floors) [on] (all|both) [#] (sides|around|way around)`,
  same_in_rear: `same (in|on|at) {rear}`,
  basement: {
    fire: `(fire|flames) [and smoke] [is] [showing|located|visible|coming|confirmed] (in|from|out
        of) {basement}; {basement} fire;
      {basement} (is|have|with|shows|showing) [{heavy}] [smoke and] (fire|flames|on fire|involved|
        fully involved|well involved); {basement} conditions [is] fire;
      !{basement} fire (from|showing (from|on)|is on|on|in (%|kitchen|attic|garage)|attack|is (on|
        in)); !{basement} with fire (on|from|showing (from|on)) (%|floor|attic|roof)`,
    smoke: `smoke [is] [showing|visible|coming|condition|conditions|pushing] (in|from|out of)
        {basement}; smoke [but] no fire in {basement};
      {basement} (is|have|with|shows|showing|is full of|is charged with) [{heavy}] (smoke|smoky|
        charged); {basement} [conditions [is]] smoke $;
      !{basement} with smoke (on|from|showing (from|on)) (%|floor|attic|roof|eaves)`,
    unknown: `{basement} [conditions|condition|status] [is] (unknown|undetermined|unconfirmed|not
        (known|visible|checked)); unknown [conditions|condition] [in|on|if there is|if] {basement};
      (unsure|not sure) (of|about|if there is|on) {basement};
      {can_not} (see|check|confirm|determine|tell|access|get) [into|in|on|about|conditions in]
        {basement}; {basement} with unknown conditions;
      (entrance|access|door|doors|walk out) conditions [is] unknown`,
    clear: `(walkout|walk out) is clear;
      {basement} [conditions|windows] [is|looks|appears|appears to be|was|which is|that is|and it is|
        it is] [all] (clear|clean|not involved|uninvolved);
      (no|negative) (smoke|fire) [(or|and|no) (smoke|fire)] [showing|visible] (in|from) {basement};
      nothing [showing|visible|evident] (in|from) {basement}; clear [walk out] {basement};
      {basement} (have|with|shows) (no (smoke|fire)|nothing);
      {basement} (no smoke|nothing showing)`,
    none: `no {basement}; (on|is) slab; slab (on grade|foundation);
      (not have|without|negative|negative on) {basement}; on crawl space;
      !no {basement} (entrance|access|door|entry|fire|windows|involvement|walk out)`,
  },
  basement_entrance: {
    present: `walk (out|up); (bilco|bulkhead) [door|doors];
      (exterior|outside) [{basement}] (entrance|entry|access|door|stairs|steps|stairwell);
      {basement} (entrance|access|door|steps|entry); daylight basement`,
    absent: `(no|without) [exterior|outside] [{basement}] (entrance|entry|access|walk out);
      no (exterior|outside|basement) (door|stairs); interior (access|stairs|entrance) only;
      not walk out`,
  },
  occupants: {
    trapped: `({civilian}|someone|1|2|3) [is|is still|still|reported|reportedly|possibly|believed|
        confirmed|known|is (reported|known|believed) [to be]] (trapped|entrapped);
      trapped {civilian}; (with|confirmed|reported|report of|reports of) entrapment;
      ({civilian}|someone) [is] still (inside|in {building}|in there|upstairs);
      !(dog|cat|pets) [is] [still] (trapped|inside)`,
    unaccounted: `({civilian}|everyone) [is|is still|still] (unaccounted|not [all|yet] accounted|
        missing); (occupant|occupancy|occupants) [status] [is] (unknown|unconfirmed);
      unknown [if|on|whether|status of] (occupants|occupant|occupied|anyone|occupancy);
      unknown (if|whether) everyone;
      {can_not} (confirm|account for|verify) [that|if] [all] ({civilian}|everyone);
      (no word on|not sure if|unsure if|not know if) ({civilian}|everyone|anyone);
      no accountability (of|on|for) {civilian}`,
    accounted: `{civilian} [is|have been|have|were|reported|confirmed] [all] (accounted|out|outside|
        evacuated|safe|self evacuated|exited);
      (states|stating|says|confirms|reports|advises|advising|said|confirmed) [that] everyone is
        (out|accounted|outside); (no one|no occupants) [is] (inside|home|in {building}|trapped);
      ~everyone [is] (out|accounted for|outside); ~[no] (basement|slab) [is clear] all out;
      {building} is (vacant|unoccupied|empty|evacuated); accounted for all {civilian};
      !(get|getting|pull|want) everyone; !everyone out (there|here);
      !(victim|patient|dog|cat|pets) [is|have been] (out|outside|safe)`,
  },
  known_rescue: `(obvious|known|confirmed|immediate|visible) (rescue|rescues|entrapment|life
      hazard); rescue mode; (making|going for|going in for|in for) (grab|rescue);
    {civilian} [is] [trapped|hanging|visible|showing] (at|in|out|out of|from|on) [% (floor|story)|
      front|rear|upstairs] (window|balcony); confirmed [#] {civilian} trapped`,
  investigating: `investigating; (investigation|investigative|investigate) mode;
    (out|in|be) (for|to|on) (investigation|investigate); {will} investigate; out checking`,
  water_source: `(laying|lay|laid|dropping|dropped) [out|in|#] [inch|feet [of]] (out|in|from|supply|
      line|lines|ldh|hose|dual lines); (forward|reverse|split|straight) lay; layout;
    (hydrant|plug) (at|on|in front|across|is at|is on|is in);
    ({got}|taking|take|catching|catch|hitting|hit|grabbing|securing|on|using|own|picking up|pick up)
      [{our}] [own] (hydrant|plug); (tank|booster) water;
    (on|off|using|from) [{our}] (tank|booster); (tanker|water) shuttle; nurse (tanker|operation);
    (dump|drop) (site|tank); drafting; draft from; (own|{our}) water [supply];
    (establishing|securing|getting) water supply;
    water supply is [*] (hydrant|plug|pond|tanker|tank); water supply (will be|is from|from|is going to be)`,
  fill_site: `fill site [will be|is going to be|is] [located|set up|established] (at|on|in);
    fill site (will be|is); (establishing|setting up|establish|set up) fill site`,
  fdc: `fdc; fire department connection; (sprinkler|standpipe|stand pipe) (connection|system);
    standpipe; stand pipe; standpipes; sprinklered; siamese`,
  fdc_covered: `supply; supplying; supplied; feed; feeding; charge; charging; charged; cover;
    covering; covered; take; taking; connect; connecting; connected; hook; hooking; hooked; pump;
    pumping; (@|{we}|you) [will] (have|got|get); pick up; secure; secured; support; supporting`,
  strategy: {
    offensive: `offensive; offensively; !from offensive; !offensive (to|over to) defensive;
      !offensive (odor|smell|language)`,
    defensive: `defensive; defensively; surround and drown; exterior (operations|attack) only;
      ~(going|go) defense;
      !from defensive; !defensive to offensive`,
    transitional: `transitional`,
  },
  benchmark: {
    working_incident: `working (incident|fire|job|rescue);
      working (structure|house|building|basement|kitchen|garage|attic) fire;
      (this is|{we} {got}) worker;
      !working fire (dispatch|assignment|alarm|upgrade); !(^ for|@ (for|to)|their) working fire;
      !(is|still) working fire (in|on|from) (%|basement|attic|room)`,
    water_on_fire: `water [is] on [seat of] fire; water on it;
      fire [{be}] [mostly] (knocked|darkened|darkening) [down]; fires knocked [down];
      (knocked|darkened) [down] fire; {got} [good] knock [down]; knock down on fire; ^ knock down $;
      {got} (it|fire) knocked [down]; (bulk|body) of fire [is] (knocked|out);
      {we} is (hitting|flowing on) fire;
      !knock (box|on (door|doors|window|windows|wood|it|my|your|their|front|back))`,
    water_supply: `water supply [{be}] (established|secured|secure|in place|complete|good|set);
      (established|secured) [{our}|continuous|positive|permanent] water [supply];
      {got} [continuous|positive|good|permanent|sustained] water supply;
      (on|have|positive) hydrant water; (continuous|positive|permanent) water [supply];
      supply line is charged; water [is] established;
      !(will|to) have water supply;
      !water supply (officer|group|talkgroup|problem|issue|issues|problems)`,
    primary_negative: `primary [search|searches] [(of|on|in) * [*] [*]] [{be}] [{done}] [and|with|it
        is] [is] (negative|all clear|clear|nothing found|no victims|no one found);
      (negative|all clear|clear|nothing [found]) [on|in] primary;
      primary [search] [(of|on|in) * [*] [*]] [is] {done}; primaries [is] (negative|clear);
      ~^ search [(of|on) {level}] is [{done} and] negative;
      ~command search [(of|on) {level}] is negative;
      primary and secondary [search|searches] [is] [both] [{done}] [and] (negative|all clear|clear);
      (completed|finished) [{our}] primary; (no one|no victims) found (on|in) primary;
      !clear of; !primary [search] [is] {done} [with|and|{we} (have|found)] (#|victim)`,
    secondary_negative: `secondary [search|searches] [(of|on|in) * [*] [*]] [{be}] [both] [{done}]
        [and|with|it is] [is] (negative|all clear|clear|nothing found|no victims|no one found);
      (negative|all clear|clear|nothing [found]) [on|in] secondary;
      secondary [search] [(of|on|in) * [*] [*]] [is] {done}; secondaries [is] (negative|clear);
      (completed|finished) [{our}] secondary;
      !clear of`,
    under_control: `under control; fire [{be}] (controlled|contained); ^ fire control $;
      !(bleeding|traffic|patient|crowd|engine|dog|subject) [is] under control`,
    fire_out: `fire [{be}] [all|completely] (out|extinguished|put out); fires out; extinguished;
      {be} put out; (put|got) (it|fire) out; tapped out;
      !fire [is] out (of|#|%|window|windows|front|rear|back|roof|side|door|top|through|there|here|
        in|on (side|%)|alpha|bravo|charlie|delta); !(bulk|body) of fire is out; !to put (it|fire) out`,
    utilities_controlled: `utilities [{be}] [all] (controlled|secured|secure|off|shut off|shut down|
        cut|disconnected|isolated); (secured|controlled|shut off|killed) [all] utilities;
      (gas and (electric|power|electricity)|(electric|power|electricity) and gas) [{be}] [both]
        (controlled|secured|off|shut off|shut down|cut)`,
  },
  /** The legacy wording of a clear search, and also the leave to go back in. */
  all_clear: `all clear; !({we}|companies|units|you) is all clear`,
} as const;
