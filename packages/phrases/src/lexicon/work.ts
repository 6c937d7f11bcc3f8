// What crews do, what they meet and what they need.
export const WORK = {
  task: {
    fire_attack: `[fire] attack; attacking; extinguishment; put (fire out|out fire); suppression; extinguish;
      (hit|hitting|fighting|fight|knock down|knocking down|knocking|on) fire;
      ~(advance|advancing|stretch|stretching|pull|pulling|take|taking|run|running|operating|flowing)
        [{our}|your] [# [inch]] [inch and (3 quarter|3 quarters|half)] {line}; ~flowing water;
      ~{line} to;
      !fire alarm; !heart attack; !(water|is) on fire`,
    backup_line: `back up {line}; (back|backing) up (@|attack|fire attack|interior);
      (back|backing) (@|them) up; (for|as|on) back up; 2nd {line}`,
    secondary_search: `secondary [search]`,
    search: `[primary] search [and rescue]; searching; primary; searches; ves; veis;
      vent enter search;
      !(finish|finished|finishing|after|done with) (search|primary)`,
    rescue: `rescue; rescues; (assist|assisting|help|helping) [with] (mayday|{ric});
      (find|get|locate|search for|go after) [down|downed|missing|trapped] firefighter;
      (remove|removing|bringing out) {civilian}; grab $`,
    ventilation: `ventilation; ventilate; ventilating; vent; venting;
      (open|opening|cut|cutting) [up] (roof|hole); (set|setting) up (fan|fans|ppv); smoke removal;
      !fire [is] venting`,
    extension: `[(check|checking) [for]|for] extension; (open|opening) up;
      (pull|pulling|hook|hooking|open|opening) (ceiling|ceilings|walls|wall);
      (check|checking) attic`,
    overhaul: `overhaul; overhauling; (mop|mopping) up; hot spots`,
    salvage: `salvage; tarps; property conservation`,
    investigation: `investigate; investigating; investigation; recon; (check|checking) it out;
      metering; (locate|locating|find|looking for) (fire|seat|source)`,
    exposure: `exposure [protection]; exposures`,
    forcible_entry: `forcible entry; (force|forcing) [front|rear|back] (entry|door|doors)`,
    ladders: `(throw|throwing|raise|raising|place|placing|set|setting) [up] [ground] (ladder|
        ladders); laddering; ladder ({building}|{level}|{side}); ground ladders`,
    utilities: `utilities; (shut|shutting|secure|securing|kill|cut) [off] (gas|power|electric)`,
    water_supply: `water supply; (lay|laying) (in|out|supply line);
      (pick|picking) up [{our}|my|their] (hydrant|line); supply (@|me|us);
      (catch|take|hit|get) hydrant`,
    ric: `{ric}`,
    two_out: `{two_out}`,
    staging: `stage; staging`,
    rehab: `rehab`,
    patient_care: `patient care; triage;
      (treat|treating|evaluate|evaluating|assess|assessing) [#] {civilian}; cpr`,
    extrication: `extrication; extricate; extricating; (pop|popping) door`,
  },
  conditions: `({heavy}|no|high|low|zero|0|poor|good|limited|little|minimal|extreme|increasing)
      (smoke|fire|heat|visibility|flames|haze); (visibility|heat|smoke|conditions) (is|have);
    conditions (improving|worsening|deteriorating|good|clear);
    smoke (condition|conditions|banked|to floor); haze;
    fire (in|on|is in|is on|was|confined|is confined|with extension|above|below|overhead|throughout|
      extending|running); ({got}|found|located|encountered) (fire|smoke|heat|seat);
    (fire|fires) [{be}] (knocked|out|darkened|under control); no extension;
    (kitchen|bedroom|basement|attic|garage|chimney|room and contents) fire;
    (floor|roof|stairs) (is|feels) (soft|spongy|sagging|solid|weak); hoarding; clear conditions;
    (getting|it is) [pretty|very|real] (hot|hotter|worse|better); smoky; (smoked|charged) up;
    rollover; nothing found; (attic|floor|basement|room) is clear`,
  /** Conditions that only someone inside can feel. */
  felt_inside: `(high|low|moderate|no|little|heavy|extreme|increasing) heat; visibility;
    (room|hallway|door) ahead; ahead of us; (above|over|below|behind) us;
    (pulling|hooking|opening) (ceiling|ceilings|walls); banked down`,
  actions: `extinguished; extricated; transported; stabilizing; opened; pulled; searched; checked;
    operating [*] {line}; making [good] (progress|push); advancing; stretching; searching; checking;
    pulling; opening; flowing; attacking; hitting; venting; ventilating; overhauling; conducting;
    performing; extinguishing; knocking; forcing; removing; throwing; cutting; backing up;
    working on; holding; protecting; continuing; starting; finishing; doing; extending;
    water on fire; (primary|secondary) [search] [is] (underway|in progress|under way);
    (on|for) (fire attack|search|overhaul)`,
  needs: `no [other|further|additional] needs; (need|needs) nothing; nothing [else|further] needed;
    not need anything; needs [is] none; no (help|assistance|resources) needed; need; needs;
    (could|can) use; requesting; request; (send|get|give|bring) (me|us);
    {we} is (good|all set) [for now|on (manpower|resources|air)] $; all set`,
  /** A crew saying where it is or works. */
  located: `({we}|@|crew) is [still|all|both|up|down|back|here] [operating|working|located|
      searching|advancing|checking|overhauling|staged] (on|in|at|inside|interior|upstairs|
      downstairs|outside); (operating|working|searching|overhauling) (on|in|inside|interior);
    (searching|overhauling) {level}; @ (inside|interior);
    ({we}|@) (made|have made|reached|have reached|made it to) {level};
    ~(moving|heading|going|advancing|relocating) [up|down] [from {level}] [up|down] to {level};
    !(is|operating) on (scene|location|way|{our}|air|radio|route|team|it|arrival);
    !is in (service|quarters|route|area|command|location|position|place|staging);
    !is on (alpha|bravo) #; !is at (hospital|location|scene); !working on`,
  inside: `(is|operating|working|still|#|@) (inside|interior);
    (is|operating|working) in {building}`,
  progress: `(progress|status|situation|final) report; (give you|here is|with) [your] update;
    units [is] (continuing|continue) to operate; units (operated|is operating|is working);
    operations (continue|is continuing);
    (units|companies|crews) {will} be (held|tied up|operating|committed|on scene);
    (holding|hold) all (units|companies);
    !(give me|need|get me|your) (progress|status|situation) report`,
  final: `final [incident] [progress] report; units operated;
    (suppression|overhaul|extrication) [and overhaul] [{be}] {done};
    damage {be} (limited|confined|contained)`,
  lines: `# [hand|attack|hose] (lines|line) [is] (operating|in operation|in service|stretched|
      deployed|flowing|off|working); (with|have) # [hand|attack|hose] lines`,
  exposures: `[no] (exposure|exposures)`,
  holding: `(units|companies|crews) [{will}] [be] [is] (held|remain|remaining|tied up|committed|
      returning|clearing|available); (holding|hold) (all|everything|everyone|@);
    be here [for] [about]; @ [will] (remain|remains|remaining); {we} is okay with units;
    (for|another) [about|approximately|another] (#|half) (minutes|hour|hours)`,
  air: `# (psi|pounds); (air|pressure) [is|at|of] #; # percent [air];
    (half|quarter|3 quarters) [of] (tank|bottle|cylinder|air); (low on|out of|low|no) air;
    (low air|vibralert|vibra alert|bell) [alarm] [is] (going off|ringing|sounding|activated);
    air is (low|good|gone|okay)`,
} as const;
