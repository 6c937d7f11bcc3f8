// Crews going in, coming out and being counted.
export const ACCOUNTABILITY = {
  entry: `(entering|re entering) {building}; ~entering; ~re entering;
    (making|make) (entry|re entry); (going|go|heading|headed) [back] interior;
    (going|heading|headed) (inside|(in|into) {building}); on air and (going|heading) in; on air [and] (in|inside|through);
    ~(is|and) (through|in) (front|rear|back|side) door;
    ~(made|have made) entry; ~entered; ~accessing; ~enter;
    ~(going|heading|headed|go|moving|running|ducking|popping) [back] (in|into|inside);
    ({we}|@|# of us) (is|went) [all] back (inside|in $|in {building}|in with);
    ~(advancing|stretching|taking) [* [*] [*]] (into|inside|in through); ~entry report; ~@ entry;
    ~({we}|@) is in (through|via|{side}|with #); ~@ in (through|via); ~({we}|@) (went|have gone) (in|into|inside|interior);
    ~stepped (inside|(in|into) {building}); ~pushing (in|through) (front|rear|back) ($|with);
    ~(stepping|crawling|climbing|walking|pushing|committing|committed) [back] (inside|interior|(in|into) {building});
    ~(crossing|across|over) threshold; ~(following|behind) @ (in|inside) ($|with|through|{side});
    ~(going|heading|headed) [back] through [{side}] [front|rear|back|side|garage] (door|doors|slider);
    ~(sending|adding) # [more] [members|firefighters|guys] [back] (in|inside); ~making access; ~(inter|entry|enduring|centering) side;
    ~# in {side}; ~(ves|veis|vent enter search); ~(taking|advancing|stretching) {line} (through|in);
    ~(advancing|going|heading) (through|in) (front|rear|back|side|basement) door;
    ~(advancing|stretching) [{line}] to {level} (through|via); going to work inside;
    ~(making|pushing (in|through)) (front|rear|back|side|basement) door; ~pushing (in|into) ($|with|
      {side}|{building}); ~@ [back] in with #; ~@ back inside; ~going (through|in) {inner_level} window;
    !(going|go|heading) in (service|route|and out|quarters|that direction);
    !(going|go|moving) into (service|defensive|offensive|rehab|staging|cardiac|arrest|labor|town);
    !entering (city|town|county|highway|rehab|staging|parking lot|complex|neighborhood|driveway);
    !({we}|@) (went|have gone) (in|into) (service|route|quarters|rehab|staging|defensive);
    !(going|heading|headed|moving) [back] (in|into) [front|back|rear|side] (alley|yard|street|driveway|lot|parking lot);
    !@ entry control`,
  /** How many are going in, said before the verb. */
  entering_count: `# [more|additional] [of us|of mine|members|firefighters|guys|personnel] [is] (going|heading|
      entering|coming|making); (sending|adding|same) #; with # more; # more ($|of us|members|firefighters|guys)`,
  more_entering: `(2nd|another|other) (team|crew); # (more|additional) ($|of|members|firefighters|guys|
      personnel|is|going|heading|entering|coming|in|inside); rest of {our} crew;
    another # [of us|members|firefighters|guys] [is] (going|heading|entering|coming)`,
  /** Whoever joins a crew was not in its count. */
  joining_crew: `(join|joining|meet|meeting|catch|catching|link|linking) [up] [with] (my|our|his|her) (crew|company|officer|guys)`,
  /** From a crew that is outside, and with its count, this is an entry report too. */
  bound_for: `(going|heading|headed|advancing) [up|down] [[*] (stairs|steps|door|doors)] to
    {inner_level}; making {inner_level};
    (starting|beginning) [{our}] ([fire|interior] attack|primary [search]|search) ((on|in|of)
      {inner_level}|through (front|rear|back|side|basement) door)`,
  /** Only wakes the reader: what counts as out is in `proof/vocabulary.ts`. */
  exit: `out; outside; exited; exiting; evacuated`,
  exit_check: `(is (you [guys]|{your_crew}|everyone)|(confirm|confirming|verify) [that] (you|{your_crew}) is) [all]
    (out|outside) ($|yet|of ({building}|there))`,
  /** On the way out, which is not yet out. */
  leaving: `exiting [{building}];
    (coming|backing|heading|pulling|bailing|moving|going) out [of {building}];
    (leaving|evacuating|withdrawing from) {building}; withdrawing;
    (on|making|working) [{our}] way out`,
  par: `par; pars; ~(parr|p r|pa r); ~({we}|@) (is|have) (part|bar|far|power|park) (with|of) #;
    personnel accountability [report];
    ~(all|crew|members|personnel|everyone|firefighters|#) [is] [all] [present and] accounted for;
    ~crew [is] intact;
    !par (alarm|for course); !(on|up to|below|sub) par $; !on par (with|from)`,
  par_request: `(par|pars|accountability) (check|checks|roll call);
    (stand by|standing by|prepare|ready|get ready|time|due) for [your] (par|pars|roll call|
      accountability [report]|personnel accountability|head count);
    (give|get|send) (me|us) [your] (par|pars|head count|accountability|personnel accountability);
    (need|want|request|requesting|conduct|conducting|initiate|initiating|start|starting|do|doing|
      call for|calling for|run|running|begin|take|taking) [your|another|full] (par|pars|roll call|
      head count|personnel accountability|accountability report);
    (do you have|is you|have you got|what is your|how is your|confirm [your|you have|you is]|report
      [your|with]|advise [your]|go ahead with [your]|call in [your]|respond with [your]) (par|head
      count); account for (your|all) (crew|crews|people|personnel|members); this is (par|roll call);
    do you have all {your_crew}; is [all] {your_crew} [all] accounted for;
    how many [do] you (have|got) ($|with you|in your crew|inside|in there|@);
    par [on|for|from|of] [all] [of] ({your_crew}|your (companies|units|division|group|team|teams|floor));
    (let me (get|have|hear)|(can|could) (i|we) (get|have)|let us (get|have|do)|looking for|waiting (on|for)|
      how about|i will take|owe me) [your|another|quick|full] (par|pars|head count|roll call);
    (give|get) me [quick|your] (count $|count (of|on) {your_crew}|numbers $);
    (give me|get me|need|want|do|run|take) (quick|fresh|new|immediate) (par|head count|roll call);
    count (heads|noses|{your_crew}|your heads); sound off with [your] (par|count|numbers);
    (do you have|have you got|you got|you have) (everyone|all {your_crew}) (with you|accounted for);
    is (everyone|{your_crew}) [all] with you; how many (is with you|in your crew|on your crew);
    what is your (count|staffing); ^ par (from|for) {everyone}; (par|roll call) time; ~{everyone} [to] sound off;
    ~roll call; ~par report; ~(stand by for|give me) (part|bar|power|car|park) [check] $;
    ~(part|bar) check`,
  par_complete: `all (units|crews|companies|personnel) is (out|outside) [of {building}] [and|with]
      (accounted for|par);
    ({everyone}|all) [operating] [on (scene|fireground)] (is|have|have given|report|
      reporting) [all] (par|accounted for);
    (par|roll call|accountability) [check] [is|have been|was] ({done}|good|all good|confirmed);
    (have|with) [good|full|complete] par (on|for|of|from) ({everyone}|all|fireground);
    (complete|completed|full) par $;
    {everyone} have (exited|evacuated) [{building}] with (par|pars); {everyone} (par|accounted for);
    ~{we} have [good] par $;
    !par (check|checks|report|roll call) ($|par|{we}|@|on|for|starting|beginning)`,
  missing: `# [member|members|firefighter|firefighters|guy|man] [is|is still|still] (missing|
      unaccounted|short|not accounted|unknown); [#] (missing|short) #;
    {can_not} (account for|find|locate) (#|{member}|{our} %);
    (firefighter|lieutenant|captain) * is [still] (missing|unaccounted|not accounted);
    {member} [is|is still] (missing|unaccounted|not accounted); missing {member}`,
  no_par: `(not have|no|negative [on]|not) par`,
  can_request: `can (report|reports|update);
    (give|get|send) (me|us) [your] (can|lcan|l can|update|status|progress report|status report|
      situation report|conditions|report);
    (need|want|requesting|request) [your] (can $|lcan|update|status report|progress report); lcan;
    conditions actions [and] needs;
    what (is|do you have for) [your] (status|conditions|progress|situation);
    how (is it|is things|is you) (going|looking|doing|making out);
    what (is|does) it look like; @ conditions $;
    what do you (have|got) [in|up|down] there; ~(cam|ken|kan|cannes) report;
    ^ (status|progress) report $; (^|@) (status|update) $; can i (get|have) (update|report|status);
    !you can report; !can report to; !{copy} [your] can`,
  two_out: `{two_out}; (outside|stand by) team; 2 standing by outside; !(with|all|and) 2 out (of|side|on side); !have 2 out of;
    !(with|all) 2 out; !2 out {side}; !going to out; !to out (of|side|front|back)`,
  pump_operator: `(pump|engine) operator; driver; operator; fado; engineer; chauffeur; pump`,
  ric: `{ric}; ~rig; !rapid intervention dispatch`,
  /** Taking up a duty now, as against being told to or promising to. */
  in_place: `established; establishing; in place; in position; is (satisfied|covered); is in service; set up; setting up; ready; staged;
    standing by; is set; assuming; assumed; taking; is up; formed; on deck`,
  attach: `(attached|attaching|attach|joining|joined|join|supplementing|supplement|teaming up|teamed
      up|hooking up|linking up|merging|combining|pairing up) [up] [to|with] [crew of] @;
    (assigned|added) to [supplement] @; (is|will be) (part of|riding with) @`,
  accountability_level: `level (#|i|ii|to) accountability;
    accountability [is] [to|at] level (#|i|ii); point of entry control`,
  control_direction: {
    in: `in; entering; entered; going in; inside; !in (with|at) # minutes`,
    out: `out; exiting; exited; coming out; outside`,
  },
  rank: `firefighter; lieutenant; lt; captain; capt; sergeant; chief; paramedic;
    probationary firefighter; name is; name; this is`,
} as const;
