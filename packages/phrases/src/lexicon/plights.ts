// Trouble in plain words. Each is loose, so it is distress only from a crew that is inside.
export const CANNOT_LEAVE = `~(me|us) ({held_fast}|boxed in);
  ~{we} is (completely|totally|really|both|all|kind of|pretty|now|definitely) ({held_fast}|lost|
    turned around);
  ~(my * [*]|{our} * [*] (man|guy)|lieutenant|captain) is {held_fast}; !my [*] ({civilian}|{line}|tool|ladder) is {held_fast};
  ~(fell|landed|collapsed) on (me|us|{member}); ~{we} {can_not} (get myself out|get down $);
  !stuck waiting (on|for) water; !caught up (on|with) (search|primary|overhaul|@); 
  !cut off at (meter|panel|breaker|curb);
  ~({we}|@) is (boxed in|surrounded by fire|in (bad|serious|real) (spot|
    trouble|way)|wrapped up in);
  ~{we} ({got} no way out|do not know (how to get|way|which way is) out|{can_not} get (up|free|loose) $);
  ~{we} {can_not} ((get|make it) back (out|to (stairs|stairway|stairwell|door|exit))|(walk|crawl|
    make it) out|(locate|raise|reach) {member});
  ~{can_not} find (door|exit|stairs) ($|out); ~no idea where (i|we) is;
  ~{we} [have] (fell|fallen) (down (stairs|steps|shaft|hole)|in ($|hole));
  ~floor (opened up|dropped|let go) [and] {we} (went|fell); ~{we} is up to {our} * in floor;
  ~(beam|ceiling|wall|roof|floor|debris|joist|rafters|something) [is|landed] on top of (me|us|
    {member});
  ~door (closed|locked|shut) behind (me|us) and {we} {can_not};
  ~i is hanging (out [of]|from) (window|sill); ~{we} [{will}] have to jump`;

export const CANNOT_BREATHE = `~{our} air is (gone|out); ~{we} is sucking [my] (mask|facepiece);
  ~{we} is down to {our} last breath; ~i (is having|{got}) trouble breathing;
  ~{our} [air] pack (quit|died); ~{our} (mask|regulator|facepiece) (is|got) (stuck|frozen|melting|filling|(knocked|ripped|pulled) off)`;

export const HURT = `~i (is having|{got}) chest (pain|pains); ~i {can_not} feel my;
  ~i is on fire ($|i|help);
  ~({member}|(firefighter|lieutenant|captain) *) [have] (collapsed|passed out|blacked out|is having
    (seizure|heart attack|chest (pain|pains))|is not (answering|responding|moving|breathing));
  ~i [feel like i] is (going to|about to) (pass|black) out;
  ~({we}|{member}) (got|was|have been) (shocked|electrocuted);
  ~i [have] (broke|broken) my (leg|ankle|arm|hip|back); ~{got} {member} (injured|hurt|burned)`;

export const PLEADING = `~someone (help|get) (me|us) ($|out); ~^ send [me|us] {ric};
  ~{we} need someone to [come] get (me|us) ($|out);
  ~{we} need help [(in|up|down) here] (right now|now|fast|bad|hurry);
  ~{we} need {ric} ($|now|(up|down|in) here)`;
