// The dispatcher's business: alerts, talkgroups, tones, reminders and notifications.
export const DISPATCHING = {
  dispatching: `respond; alerted for; tones (is|were) for; (is|you is) due (on|for|to); time out #;
    !(this|that|it) is due;
    ~(cross|crossing) (street|streets) [is|of]; ~(grid|group) #; ~(nearest|closest) box;
    ~({street}|route #) and * [*] [*] ({street}|route #);
    ~(box|local|rescue|brush|medical) (alarm|box) #; ~(for|to) (report of|reported);
    (struck|striking|transmit|transmitting|transmitted|receiving) box;
    [is|you is] (added|adding you) to (assignment|box|call|alarm|run);
    you have (run|call) [at|for]`,
  reported: `(report|reports) of; reported; # (year|years|month) old; elderly`,
  added: `added to; adding; in addition; additional; (fill|filling) [out] (box|assignment);
    (upgrade|upgraded|upgrading); balance of; special (call|called); to assist @;
    as {ric}`,
  call_type: `(structure|house|building|dwelling|apartment|barn|trailer|vehicle|car|truck|brush|
      grass|woods| vegetation|dumpster|trash|chimney|electrical|kitchen|garage|oven|stove|appliance|
      outside|commercial| residential|confirmed|working|mulch|shed) fire; 
    [commercial|residential|automatic] fire alarm [activation];
    (alarm|detector) activation; central station [alarm]; (alarm|alarms) sounding;
    (co|carbon monoxide|smoke|medical|water flow|automatic|commercial|residential) (alarm|detector|
      alert); (smell|odor) of (gas|smoke|burning); gas (leak|odor);
    smoke (in|investigation) [building|house]; [motor] vehicle (accident|collision|crash);
    (car|traffic|auto) (accident|crash); accident with (injuries|entrapment);
    mva; mvc; crash; rollover; pedestrian struck;
    (wires|wire|tree|lines) down; lift assist; fall [victim]; seizure; overdose; stroke;
    chest (pain|pains); cardiac arrest; (trouble|difficulty) breathing; sick (person|party);
    unconscious; unresponsive; allergic reaction; medical [emergency]; injured (person|party);
    elevator (rescue|entrapment); water (leak|rescue); lock out; lockout; well being check;
    (abdominal|back|hip|head) pain; shortness of breath; choking; fainting; syncope;
    (down|downed) [live] (wire|wires|tree); odor investigation; fuel spill; diabetic; psych; bleeding`,
  box: `box [alarm|area] #; (local|rescue|brush|service|medical) alarm #`,
  alarm_level: `% alarm; # alarm (fire|assignment)`,
  talkgroup_word: `talkgroup; channel; tac; fireground; ops; tg`,
  talkgroup_move: `(switch|switching|move|moving|go|going|change|changing|shift|come|turn) [over|
      back] to;
    (switch|switching|move|moving|shift) (your|our|their|all|this|fireground|incident|operations|
      ops|everyone|@) [*] [*] [over] to; (switch|switching|go|move) over (on|onto);
    (operations|ops) [will] (is|be|is going to be) [moving|moved] (on|to) [our];
    (operate|operating) on; (change|switch) (channels|talkgroup)`,
  whole_incident: `operations; ops; incident; {everyone}; remaining units;
    {we} (is|will [be]) (switch|switching|move|moving)`,
  restriction: {
    restrict: `(restrict|restricting) [this|that] ({channel}|traffic|radio traffic|@|(alpha|bravo)
        #); ({channel}|@|(alpha|bravo) #) [{be}|remains|to be] [command] restricted;
      command restricted; (emergency|priority) [radio] traffic only;
      (maintain|observe|order|ordering|want|need) radio silence; ^ radio silence;
      (clear|hold) ({channel}|all [radio] traffic) [for (emergency|mayday|priority)];
      (give me|need|request|requesting) restricted {channel};
      (limit|limiting) [all] [radio] traffic; keep [this|that] {channel} clear for (emergency|priority);
      hold [all] (non (emergency|essential|priority)|nonessential|routine) [radio] traffic;
      !clear air (of|in); !(loud and|is) clear {channel}`,
    lift: `(lift|lifting|clear|clearing|remove|removing|cancel|release|end|drop) [this|that]
        [command|radio|{channel}] (restriction|restrictions|restricted [{channel}]|radio silence|
        emergency traffic [only]);
      (restriction|restrictions|restricted {channel}|radio silence|emergency traffic [only]) [on *
        [#]] [{be}|can be] (lifted|cleared|removed|cancelled|over|ended);
      [{channel} is] (no longer [command] restricted|unrestricted); unrestrict;
      (open|reopen) [up] {channel} [back up]; {channel} is (open|back open|back to normal);
      (resume|return to|resuming|back to) (normal|routine|regular) [radio] traffic`,
  },
  tone: {
    evacuation: `(evacuation|evac) (tone|tones|signal|horns); sound (evacuation|evac|air horns)`,
    alert: `(alert|emergency|mayday|emergency traffic) (tone|tones)`,
    command: `command (tone|tones)`,
    announcement: `announcement (tone|tones)`,
  },
  duration: `# (minute|minutes) (into|in to|in $|on (incident|scene|this|clock|your)|[have]
      (elapsed|passed)|since (dispatch|alarm));
    # (minute|minutes) (mark|notification|reminder|timer|check|marker|idr|duration|incident);
    (duration|elapsed time|incident time|incident clock|idr|time on scene) [reminder] [is|of] [you
      is at] # [minutes]; (you is|incident is) at # minutes; command [that is] # minutes ($|%);
    (been|operating) [on scene|operating] [for] # minutes;
    # (hour|hours) [and] [# minutes] (into|elapsed|mark)`,
  duration_stop: `(stop|cancel|discontinue|end|suspend|terminate|kill|no more|no further|hold|not
      need [any more]) [our|my|further|all] [incident] [# minute] (duration|idr|idrs|reminders|
      timer|timers|clock|time checks|notifications)`,
  notification: {
    fire_marshal: `fire (marshal|marshall|marshals|investigator); state fire; arson investigator`,
    utilities: `(power|gas|electric|utility) (company|companies|co);
      (notify|notified|need|want|contacted|called) utilities; (or|and) utilities;
      (with|about|for|notifying) utilities $; utilities [{be}] (notified|contacted|en route)`,
    station_fills: `station (fills|fill|coverage|transfers);
      (fill|filling|cover|covering|backfill|backfilling) [empty|our] stations; fill ins; move ups;
      transfer companies; change of quarters`,
    command_officer: `(command|duty|chief) officer [{be}] (alerted|notified|paged|dispatched|
        responding|en route);
      (alert|alerted|alerting|notify|notified|notifying|page|paged|paging) (command|duty|chief)
        officer`,
    dedicated_dispatcher: `dedicated (dispatcher|operator);
      (dispatcher|operator) [{be}|will be] (dedicated|assigned|committed);
      {we} (is|will be) dedicated to;
      (dedicating|assigning|dedicated|assigned) (dispatcher|operator)`,
    normal_operations: `(resume|resuming|return to|returning to|back to|returned to) normal
        (operations|operation|operating|operational|radio|traffic)`,
    rid: `rid; rapid intervention dispatch; working fire dispatch; !(get|got|getting) rid`,
    staffing: `(short|under|below|insufficient) [on|of] [minimum] (staffing|staffed|personnel);
      understaffed; staffing [total] is (short|#|below|under|not met); minimum staffing;
      total staffing; # (personnel|people) short`,
    response_check: `is you (responding|en route); response check;
      (check|checking) [on] [your] response; failed to respond; no response from; failed response`,
  },
  button: `(emergency|orange|distress|panic|man down) (button|buttons|activation|identifier); eb;
    emergency alert; (your|my|that) emergency $; (your|my|that) emergency (is|was);
    (your|my) button; button (activation|press); (radio|portable) [is] in emergency;
    !what is your emergency; !(state|with) your emergency`,
  accidental: `accidental; accidentally; (by|was) (accident|mistake); (inadvertent|inadvertently);
    (bumped|in error); false activation; no emergency; ({we}|everyone) is [all] (okay|fine|good);
    did not mean to; (disregard|cancel|reset) (my|that|our) (emergency|eb|button)`,
  /** Said alone, this can only be about a button. */
  accidental_activation: `accidental (activation|press|button|trip); no emergency`,
  challenge: `confirm or deny;
    (is|do) you (okay|all right|alright|have emergency|in trouble|need (help|assistance));
    (check|checking|verify|confirm|advise) [on] your (status|emergency|welfare);
    (status|welfare) check; is everything (okay|all right|alright);
    what is your (status|emergency)`,
} as const;
