// A unit's status, as the unit says it and as the dispatcher says it back.
export const STATUS = {
  responding: `responding; en route; in route; on route; ~(en|in|on) (root|rout); ~is around $;
    on ({our}|the) way; ~(show|mark|put) (us|me|@) (going|rolling);
    ~is (on|on talkgroup) ((alpha|bravo) #|@) with #; ~({we}|@) is rolling;
    ~@ [is] on road (with|driver only); ~@ is out door with #;
    ~(show|put) (us|me|@) on (call|box) with #;
    ~(@|you) have it $; ~(@|we) have (run|call) $;
    !(on|working|making) {our} way (out|up|down|in|back|inside); !on way (out|up|down|in|back);
    !(en|in|on) route [back] to ([* [*]] ({hospital}|landing zone|lz)|[{our}] quarters);
    !(on|in) route #; !{everyone} (responding|en route); !responding (units|companies|apparatus|to (voice|pain|verbal|me|us|our))`,
  on_scene: `on scene; on location; at location; at scene; arrived; arriving; ~on arrival $;
    ~(on|in) (seen|seeing|team|sing); ~unseen; ~(in|and|down|zone) (location|scene); ~your off;
    ~(@|#) [is] (location|scene); ~({we}|you|@) is off; ~({we}|you) will be off; ~@ off;
    ~^ off (on|at|with|of|#); ~off with @; ~off (investigating|command); ~pulling up; ~@ [have] pulled up $;
    ~@ is on fireground $;
    ~({we}|you|@) [is] on site;
    ~(show|mark|put) (us|me|@) (off|out); ~({we}|@) is out at; ~# is off; ~# off (on|with);
    ~(@|#) year off;
    !(been|still|remain|remains|remaining|stay|staying|available|units|personnel|equipment|everyone)
      on (scene|location); !(operating|working|held|holding|needed|committed|tied up|
      stand by|standing by) on (scene|location);
    !(%|next) arriving;
    !off (of {line}|{line}|roof|air|duty|for (night|day|evening)|% floor|ramp|route|road);
    !(#|@) (location|scene) (is|of|secure); !off (route|call);
    !(set|shut|turn|turned|cut|going|went|signing|sign|hold) [it] off; !out of service;
    !pulling up (floor|carpet|boards);
    !(arrived|arriving|arrival|off|out) [at] [* [*]] ({hospital}|landing zone|lz)`,
  /** What is left of an arrival whose verb is lost. It counts only beside a command's name. */
  arrival_remnant: `^ with @; ({we}|you|@) is (on|at|up)`,
  status: {
    staging: `is (staging|staged); @ (staging|staged); level # (staging|staged);
      (staging|staged) (at|on|for|in|level); {we} will (stage|be staging); is level #;
      !staging (area|location|talkgroup|is|will);
      !(establish|set up|establishing|to|alarm) [level #] staging`,
    in_area: `(is|@) in area`,
    available_on_scene: `available (on|at) (scene|location); in service on (scene|location)`,
    available: `available [on (air|radio)]; [back] in service; returning; clear and available;
      ({we}|@|you) [is|will be] (clear|cleared|clearing) $;
      (is|@) (clear|clearing) (scene|hospital|from|with); show (us|me) clear;
      !available (equipment|units|manpower); !(next|any|first) available; !available (for|to);
      !returning (to (normal|{building}|{level}|offensive|{side})|%|@|balance|everyone);
      !(line|lines|hydrant|gun|pipe|fan|{ric}) [is] in service`,
    transporting: `transporting; (en|in|on) route to [* [*]] {hospital}`,
    at_hospital: `(arrived|arriving|off|out|is|@) at [* [*]] {hospital};
      off [to] hospital`,
    to_landing_zone: `(en route|in route|transporting|going) to (landing zone|lz)`,
    at_landing_zone: `at (landing zone|lz)`,
    unavailable_on_scene: `(unavailable|out of service) on (scene|location)`,
    out_of_service: `out of service; unavailable;
      !(hydrant|elevator|system|alarm) is out of service`,
    in_quarters: `[available|in service] [back] in quarters; back (in|at) station;
      !remain in quarters`,
    unavailable_in_quarters: `(out of service|unavailable) [and] in quarters;
      in quarters [and] out of service`,
    cancelled: `(is|been|@) cancelled`,
  },
  priority: `priority #`,
  staging_level: `level (#|i|ii)`,
  /** How many the crew has. The reader refuses a measure: "with 2 lines". */
  head_count: `with [crew of|total of|staffing of|all] #; (crew|team|staffing|total|par|staff) of #;
    # (personnel|members|firefighters|man crew|person crew|men|total|on board|onboard|aboard|strong|
      of us); # (member|firefighter) $; # (in|on) [{our}] crew; (staffing|staffed|times|x|manpower|personnel) [is|with] #;
    all #; par [is|for|at] #; ~# (in|out|inside|outside) $;
    ~# [people|guys] [all] (accounted|present);
    ~with (won|to|too|tree|free|for|fore) ($|personnel|on|operating|side|floor|in|%|for|basement)`,
  /** The same, with the speaker left out of the number. */
  head_count_plus_one: `(myself|me|i) (and|plus) #; (officer|captain|lieutenant) (and|plus) #;
    with # of (mine|my)`,
  both: `both (of us|members|firefighters); {we} is both; (me|myself) and my partner;
    my partner and (i|me)`,
  alone: `by myself; alone; solo; on my own; driver only; (only|with) me $; myself only`,
  address: `# * [*] [*] {street}; # % {street}; (route|rt|interstate) #;
    !# [*] (story|personnel|minutes|feet|cars|vehicles|lines|in|on|at|is|to|with|and|for|of|out|we|
      you) [*] [*] {street}`,
  ten_code: `10 #; !10 # (minutes|minute|feet|seconds|miles|people|patients|gallons)`,
  say_again: `say again; (repeat|say) (that|your last|last|your message|your traffic) [again];
    did not copy; did not (catch|get) (that|you|your);
    you (is|were) (unreadable|broken|breaking up|garbled|covered|stepped on); come again;
    (can|could) you repeat; ^ repeat $; 10 9; last unit [calling] (repeat|unreadable)`,
} as const;
