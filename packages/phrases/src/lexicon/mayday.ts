// The MAYDAY: the word, the talk around it, and distress without it.
export const MAYDAYS = {
  mayday: `mayday; may day; maday; mayde; maydey; meday; maidez; m aider; mayda; maydaymayday;
    !mayday (parade|festival|celebration|holiday|weekend|event|fair|rally|protest|march|{street})`,
  mayday_declaring: `(declaring|declare|calling|call|transmitting|transmit|issuing|sending|
      initiating) [another|2nd|my own] mayday; this is mayday; ({copy}|hear|get) my mayday;
    {we} (declared|have declared) mayday;
    !(unit|firefighter|member|company|crew|who is|person|whoever is) (calling|declaring|
      transmitting) mayday; !you (call|declare|calling|declaring) mayday`,
  mayday_having: `({we}|@) ({got}|is having|is in) [another|2nd] mayday;
    (with|there is) [another|2nd] mayday; (another|2nd) mayday`,
  mayday_answer: `({copy}|hear|heard|acknowledging|copying) [your|that|on|on your] [@ [is]] mayday;
    ({we}|command) {got} (your|that) mayday; mayday [is] ({copy}|heard); go [ahead] with [your] mayday;
    mayday go ahead; mayday [{be}] (declared|in progress|in effect|transmitted|called);
    (unit|firefighter|member|company|crew) (calling|declaring|transmitting|with) mayday;
    @ have (declared|called|transmitted) mayday`,
  mayday_talk: `mayday (was|will be|is (not|next|still|at|today|tomorrow|active|ongoing));
    mayday (drill|drills|training|class|exercise|procedure|procedures|protocol|policy|worksheet|
      checklist|channel|talkgroup|traffic only|operation|operations|tone|tones|button|assignment|
      scenario|evolution|practice|test);
    (practice|practicing|simulated|test|mock|training|drill on|your|that|his|her|their|last|
      previous|earlier|word|say|said|non) mayday; you have mayday;
    (on|for|of|during|about|after|until|regarding|per) @ [is] mayday`,
  mayday_cleared: `[both|all|@ [is]] mayday [{whose}] [{be}|can be] [all] (cleared|cancelled|
      resolved|terminated|ended|lifted|concluded|mitigated|secured);
    [both|all|@ [is]] mayday [{whose}] (is|have) (clear|over|complete|done|ended|all clear);
    mayday [all] clear $;
    mayday (situation|event|operation|operations) [{be}] (cleared|clear|over|resolved|terminated|
      complete|concluded);
    (clear|clearing|cleared|cancel|cancelling|terminate|terminating|end|ending|lift|lifting|
      disregard|rescind) [{our}|that|this|both|all|@ [is]] mayday [(for|on|from) @];
    all clear (on|from) mayday;
    !(loud and|air|channel|stay|keep|stand) clear mayday`,
  /** Those whose MAYDAY is not ours. A loose one needs a name before it. */
  stranger: {
    craft: `aircraft; airplane; plane; jet; cessna; piper; glider; helicopter; pilot; flight #;
      airport; air traffic control; faa; vessel; boat; boater; sailboat; ship; yacht; barge; tug;
      trawler; kayaker; coast guard; marine (radio|channel); !fire boat`,
    department: `~(county|city|parish|township); !(county|city) @;
      (another|neighboring|next|other) (department|county|jurisdiction|town|city|district|state)`,
  },
  our_fireground: `(your|our|this) (fire|fireground|fire ground|incident|scene|box|building|crew|
    crews|people|members|units); 1 of (ours|yours|our|your)`,
  /** Word of a MAYDAY that the speaker did not call. */
  mayday_hearsay: `(heard|hear|hearing|caught|picked up|getting|report of|reports of|word of|
      told (of|about)|sounded like|sounds like) [someone] [call|calling|called|yell|yelling] mayday;
    someone [is|have] (called|calling|yelled|yelling|gave|giving|transmitted) mayday`,
  drill: `this is [only] (drill|test|exercise|training [exercise|drill|evolution]);
    for (training|drill) purposes; (drill|training|test|exercise) only; drill drill;
    exercise exercise`,
  /** What can be wrong, for the "what" of a MAYDAY. */
  trouble: `trapped; entrapped; lost; disoriented; turned around; entangled; tangled [up];
    (caught|hung up) (in|on|up); pinned; stuck; buried; cut off; separated; missing;
    unaccounted for; [running] (out of|low on) air; (low|no) air; air (emergency|is (low|gone|out));
    (fell|fallen|fall|went|gone|dropped) (through|into|down|in|off|from); fell; collapse; collapsed;
    (came|come) down; gave (way|out); caved in; injured; hurt; burned; burning; unconscious;
    unresponsive; not (breathing|moving|responding);
    (is|firefighter|member|man|firefighters|officer|partner) down; down firefighter; downed;
    (broke|broken) [my] (leg|arm|ankle|back); (leg|arm|ankle) is broken; chest (pain|pains);
    heart attack; cardiac arrest; seizure;
    can not (breathe|move|get out|find|see|locate|account for|raise); not answering;
    (scba|mask|regulator|pack|facepiece) (failure|malfunction|failed|is (broken|off|leaking));
    flash over; flashed; off [my] {line}; in trouble; electrocuted; not know where (i|we) is;
    through (roof|floor); shot; shots fired; under attack; assaulted; struck by; hit by`,
  /** Distress that is enough by itself. A loose one needs a crew that is inside. */
  distress: `({we}|@|crew|{member}|@ crew) [is|is still|got|have been|is all|is both|have become]
      (trapped|entrapped|entangled|pinned|buried);
    ({we}|@|{member}) [is|have] [running|almost|about|nearly|completely|run|ran] out of air;
    running out of air; ^ out of air; {we} have no air; air emergency;
    {can_not} find ([{our}] way out|exit); ~{can_not} find ({our} way|way back);
    (firefighter|firefighters|crew member|{our} (partner|officer|lieutenant|captain)) [is|went|have
      gone] (down|missing|unconscious|unresponsive|not (breathing|moving));
    (down|downed|missing|trapped|lost|unconscious) (firefighter|firefighters);
    ({we}|@|{member}) [have] (fell|fallen|went|gone|dropped) (through|into) (floor|roof|stairs|
      basement|hole|ceiling);
    (ceiling|roof|floor|wall) [have] (collapsed|came down|fell) on (me|us|{member}|@);
    {we} is cut off by fire; {we} is lost (in|on) ({level}|smoke|here|{building});
    ~@ (lost|disoriented) ($|on|in); ~not know where (i|we) is;
    ~(fell|went|fallen|gone) through (floor|roof|stairs);
    (floor|stairs|stairway|roof) (gave way|gave out|collapsed|burned out|burned through|is gone)
      ((under|behind|beneath) (me|us)|{we} is in basement);
    (firefighter|lieutenant|captain) * is (down|trapped|unconscious);
    ~my (leg|legs|arm|foot) (is (pinned|trapped|stuck|broken|caught)|(is|went) through (floor|roof));
    ~({we}|@|crew|{member}) (is|got|is getting|have been|have become) (lost|disoriented|stuck|cut
      off|separated|tangled|turned around|hurt|injured|burned|in trouble);
    ~{we} {can_not} (get out ($|of)|breathe|move $|find ({line}|door|stairs|{member}));
    ~({we}|@) [have] lost [contact with|track of|sight of] ({member}|{our} {line}|{line}|@);
    ~(me|us) (cut off|pinned|trapped); ~{we} is off {line};
    ~{member} is (down|missing|unaccounted); ~(man|member|officer) down;
    ~^ help (me|us|help) $; ~{we} need help (now|getting out); ~get (me|us) out;
    ~pass (alarm|device) [is] (sounding|going off|activated);
    ~({our} (way out|exit|egress)|exit|egress) is (blocked|cut off|gone);
    ~{our} (mask|scba|regulator|pack|facepiece) (failed|(is|got) (broken|off|leaking|failing|
      not working|(knocked|ripped|pulled) off)); ~{we} is not getting [any] air;
    ~^ (trapped|entangled|pinned|disoriented);
    !(send|sending|bring|bringing|sent|need|put|get) [another|#] (firefighter|firefighters|man|
      member) down;
    !(firefighter|firefighters|man|member|officer|partner) [is|went] down (to|here|there|stairs|
      street|road|at (rig|engine|truck|hydrant));
    !(stuck|trapped|caught|pinned|hung up) (in traffic|behind|at (light|train|crossing|railroad|
      gate)|by train|in (mud|snow)|on (call|another));
    !missing (tool|glove|radio|helmet|halligan|tag);
    !stuck waiting (on|for) water; !cut off at (meter|panel|breaker|curb);
    !man down button`,
  /** Any other place that callers give for themselves: "I'm at the pump panel". */
  own_place: `{we} is (at|by|near|next to|beside|behind|under|in front of) *`,
  /** Where being stuck or lost endangers nobody. */
  harmless: `elevator; traffic; train; cross street; directions; address; gate; locked out; gps;
    neighborhood; development; subdivision; highway; parkway; interstate; detour`,
  /** What holds a vehicle fast, and what frees it. */
  bogged: `in (mud|sand|snow|snowbank|ditch|rut|ruts); (axle|axles); bogged; high centered;
    soft (ground|field|shoulder); (tow|winch|wrecker); flat tire; (wheels|tires) [is] spinning`,
  /** A unit named as the one in trouble. */
  member_of: `@ (is|have) (calling|declaring|declared|called|transmitted|transmitting) mayday;
    @ have mayday; mayday (for|on|from|on behalf of) @; @ [is] ({member}|officer|crew|driver);
    ({member}|officer|crew|man) (from|of|off|off of|with|on) @;
    (lost contact with|can not (find|locate|raise|reach|account for)|no contact with|missing) @;
    @ (is|have|have been|went|fell) (trapped|lost|missing|down|unaccounted|out of air|fallen|
      through|pinned|entangled|cut off|not answering)`,
  who_what_where: `who what [and] where; lunar; (what is|give me) your (location|air|name);
    activate your pass; (ric|help) is (on (its|their|the) way|coming|en route)`,
  rescue_progress: {
    extricated: `({member} [(from|of) @]|him|her|them) [{be}] [safely] ((out|clear) of {building}|
        removed|extricated|rescued|freed and out); ({member}|he|she) is (out|outside);
      (removed|extricated|rescued) [down|downed|missing|trapped] {member};
      {got} (him|her|them|{member}) (out|outside); is out with [down|downed] {member};
      (out|outside|exited) [of] [{building}] with (down|downed|missing|trapped|mayday) {member}`,
    located: `(located|found|reached|made contact with|have contact with|is with|have eyes on)
        [down|downed|missing|trapped|lost|mayday|@] ({member}|him|her|them);
      ({member} [(from|of) @]|he|she) [{be}] (located|found);
      ({we}|they) {got} (him|her|[down|downed|missing] firefighter) $; (located|found|reached) @`,
    deployed: `(deploy|deploying|activate|activating|send|sending|launch|launching|commit|
        committing) [in] [@] {ric};
      {ric} [{be}] (deployed|deploying|activated|going in|entering|making entry|deploy|go in|is in
        $); {ric} copies deploying`,
    joining: `(going|heading|headed|moving|coming|on {our} way) [in|down|up|over|back] [to {level}|
        there] (after|for|to [go|help] (get|help|find|assist|grab|look for|rescue|search for))
        [down|downed|missing|trapped] (him|her|them|{member}|@|mayday);
      (going|heading|coming) [in|down|up|over] to help (get|find|rescue);
      {we} {will} [go] (get|grab|find|help) (him|her|them|{member});
      (going|heading|responding|headed) (to|toward|towards) mayday;
      (joining|join|help with|assist with|helping with|assisting with) (rescue|mayday|search for
        {member})`,
  },
} as const;
