// Command, its orders and its requests.
export const COMMANDING = {
  /** Verbs that can have "command" as their object, with a name between. */
  command_verb: {
    establish: `establish; establishing; established; (set|setting) up; initiating; have; had; got;
      (will|going to) (be|have); be; is; is in; take; taking; retain; retaining; keeping; name this;
      naming this; call this; known as`,
    assume: `assume; assuming; assumed; assumes; resuming`,
    take_over: `(take|taking|took|taken|takes) over [as]; relieving [@] (of|as)`,
    pass: `pass; passing; passed; (transfer|transferring|transferred) [of];
      (turning|turn|turned|handing|hand) [over]; giving`,
    end: `terminate; terminating; terminated; terminates; terminator; termination of; dissolve;
      dissolving; dissolved;
      (ending|end|cancel|cancelling|closing|close|(close|closing) out|(shut|shutting) down|discontinue|discontinuing|releasing|
        securing)`,
  },
  /** The same, said after "command". */
  command_state: {
    establish: `[{be}] established`,
    take_over: `[{be}] (transferred|turned over|assumed by|changed)`,
    pass: `[{be}] passed`,
    end: `[{be}|will be|can be] (terminated|terminate|terminating|termination|terminator|terminal|
        dissolved|ended|discontinued|closed); is (closing|shutting) down $`,
  },
  /** "Have command" with its last word misheard. */
  command_misheard: `~(will|you|@) have [to] (come in|commend|comment|commanded|connect);
    ~(will be|you is) commanding`,
  /** "Command terminated" with its first word misheard, or with only a disposition code after it. */
  termination_misheard: `~(terminate|terminating|terminated|terminator) [it|for|with] (code|#|come
      in); ~(commute|commit|come in|coming in) [and] terminated;
    ~code # [it|that] [{be}] terminated`,
  command_mode: {
    tactical: `tactical; mobile; working command; fast attack`,
    strategic: `strategic; stationary; fixed; command post`,
  },
  not_arrived: `(#|few|couple [of]) (minute|minutes|miles|blocks) (out|away);
    [still] (en route|responding|in route); on {our} way; (my|our) eta; from (road|car);
    (before|prior to) [{our}] arrival; not (on scene|there) yet`,
  assigning: `you (is|will be|is going to be|have|will have|got) [{our}] [new];
    you (is|will be) (assigned|designated) [as|to];
    (assume|take|establish|set up|become|be|assuming|taking|establishing) [over] [as];
    ({we}|@|@ officer) (is|will be|is going to be|have|will have) [{our}|your];
    (assigning|assign|making|designating) (you|@) [as|to]; (assigned|designated) [as|to]`,
  /** Verbs that give an order when they stand first. */
  directive: `take; go; get; pull; stretch; advance; bring; start; begin; conduct; perform; do;
    give me; check; search; vent; ventilate; open; throw; ladder; force; secure; shut; control;
    set up; establish; assume; lay; supply; pick up; back up; assist; help; relieve; report to;
    stage; stand by (at|on|in|as); proceed to; move; head; make; enter; cover; protect; hit; attack;
    knock; handle; grab; run; put; charge; cut; catch; come; hold; meet; overhaul; deploy; be;
    !go ahead $; !go ahead with; !be advised; !do (you|not|we); !get (me|us) (can|par)`,
  /** Words that make an order of what follows. */
  ordering: `{we} (need|want|would like) (you|your crew|@) [guys] (to|on|in|at); (can|could) you;
    {we} (need|want);
    you (is|will be|is going to be) (assigned|on|my|our|doing|going|taking|[new] {ric}|{two_out});
    you (will|is going to) (take|have|do|handle); your assignment is; go ahead and;
    (assigning|assign) (you|@);
    you (have|got) ({ric}|{two_out}|primary|search|fire attack|ventilation|roof|utilities);
    have your crew`,
  requesting: `need; (request|requesting);
    (send|start|dispatch|add|strike|transmit|page|tone out|roll|alert|order|upgrade to|upgrade this
      to|bump (this|it) [up] to|hit me|fill out|fill|call for|bring in) [me|us|out]; (give|get) (me|us);
    (can|could|may) {we} (get|have); (would like|want|could use);
    (can|could) you (get|have|call|notify|contact|get hold of); ~cover; ~backfill;
    {we} will take (another|additional);
    make (this|it); special call; ~notify; ~contact;
    ~have;
    !(you|they|he|she) (need|want|request); !need (to|you|them|for); !do have; !(that|this|service|your) call for;
   
    !(cancel|cancelling|disregard|your|that) request; !start with`,
  resource: `ambulance; ambulances; medic; medics; medic unit; als; bls; ems; engine; engines;
    pumper; truck; trucks; ladder; tower; aerial; tanker; tankers; tender; tenders; squad;
    rescue squad; special service; chief; command officer; safety officer;
    (another|additional|more|extra|#) (company|companies|unit|units|crew|crews|guys|hands|people);
    (couple|few) [of] (guys|hands|people); manpower; brush (rig|rigs|unit); station #;
    mutual aid; hazmat; helicopter; medevac; aviation; air (unit|truck|supply);
    (rehab|canteen) unit; canteen; dozer; dozers; strike team; task force; boat; dive team; police;
    pd; law enforcement; sheriff; trooper; officer; cruiser; fire police; traffic control;
    (gas|power|electric|utility|water) (company|department); utilities;
    fire (marshal|marshall|investigator); investigator; red cross; [building] inspector; tow; tows;
    wrecker; dpw; public works; (highway|roads|road|building|health) department; coroner;
    medical examiner; animal control; chaplain; % alarm; (next|another|additional) alarm;
    (full|box) (box|assignment|alarm); balance; working fire (dispatch|assignment)`,
  more: `additional; another; more; extra`,
  /** Asks for whatever it names: "can we get the county roads crew to respond". */
  to_respond: `to respond; respond; started; dispatched; (out|over|down) here;
    to (scene|[this|our|my] call|this location|my location|our location); this way`,
  /** The owner's people, whom dispatch may telephone but does not send. */
  contractor: `alarm; sprinkler; keyholder; key holder; owner; management; maintenance; central station`,
  special_call: `special (call|calling|request)`,
  patients: `# [total] (patients|patient|victims|injured|casualties)`,
  downgrade: `(downgrade|downgrading) [this|it] to @; downgrade; downgrading; downgraded;
    (reduce|reducing|scale back|scaling back|cut back) (assignment|box|response|alarm);
    (can|will|to) handle; (hold|holding) (@|it to|with|assignment to);
    (cancel|return|release|returning|releasing|cancelling) (% alarm|rid|everyone);
    (cancel|return|release|clear|returning|releasing|cancelling) (@|all (other|others|additional|
      remaining|incoming|units|companies)|everyone else|balance|rest|remainder|remaining|box|
      assignment|other units);
    (place|put|placing) (@|balance|rest|remainder|box|everyone else|all other units|remaining units)
      [of *] in service;
    (@|you|everyone else|units|companies|balance|rest) (can|may) (return|cancel|go in service|clear|
      go available|go back in service|pick up|take up)`,
  keeping: `(downgrade|downgrading) [this|it] to; (can|will|to) handle; hold; holding`,
  staging_area: `stage (% alarm|everyone|{everyone}|them|units) (at|in|on);
    staging [area|location] (is|will be|is going to be) [located|set up] (at|in|on);
    (establish|establishing|set up|setting up|designate) [level #] staging [area] (at|in|on);
    (units|companies|alarm|apparatus|everyone) [to|will|should|can] stage (at|in|on);
    level (2|ii) staging (at|in|on)`,
} as const;
