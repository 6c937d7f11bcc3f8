// Who is speaking of whom, and in what mood.
export const GRAMMAR = {
  dispatcher: `ecc; dispatcher; ^ (file|fire) (on|off|line) $; to (file|fire) (on|off|line) $`,
  command: `{command}; commander;
    !command (post|tone|officer|vehicle|board|channel|restricted|staff|center)`,
  all_units: `{everyone}; all stations`,
  position: {
    Division: `(division|sector) (#|alpha|bravo|charlie|delta|a|b|c|d); basement (division|sector);
      (alpha|bravo|charlie|delta) (division|sector)`,
    Group: `(vent|ventilation|search|rescue|attack|fire attack|suppression|medical|ems|triage|
        treatment|transport|salvage|overhaul|exposure|extrication|hazmat|decon) (group|sector)`,
    Branch: `(fire|ems|medical|rescue|suppression|hazmat) branch`,
    RIC: `{ric} [group]`,
    Safety: `[incident] safety [officer]; iso; !safety (message|concern|issue|hazard|line|zone)`,
    Staging: `staging [officer|manager|area manager]`,
    "Entry Control": `entry control`,
    Operations: `operations [section] [chief]; ops`,
    Interior: `interior [division|sector]`,
    Roof: `roof [division|sector|group|team]`,
    "Water Supply": `water supply [officer|group]`,
    Rehab: `rehab [group|officer]`,
    Accountability: `accountability [officer]`,
  },
  subject: {
    self: `{we}; us; me; myself; {our} crew; this unit`,
    you: `you [guys]; your crew`,
    crew: `{member}; {everyone}; crew; crews; units; companies; company; personnel`,
    civilian: `{civilian}; he; she; they; her; him; them; someone; no one; everyone else`,
    outsider: `{outsider}`,
    thing: `fire; flames; smoke; water; heat; it; gas; power; wires; alarm; detector; vehicle; car`,
  },
  cue: {
    asked: `(do|did|is|have|can|could|will|would|were) (you|we|they|anyone); is (there|that|it);
      was (there|that|it); did @; what (is|about|was); where (is|was|do); who (is|have);
      how (is|many|about); any (word|update|news|luck) [on]; status (of|on); confirm; verify;
      let (me|us) know; advise (if|when|once|whether|on);
      !({we}|can|will) confirm; !{we} [will] have you; !(that|this|it) is (you|it);
      !(copy|understand) (is|have) (you|we)`,
    denied: `no; not; never; without; negative on; unable [to]; no longer; no need (to|for); nor;
      hold off [on]; no sign of; no signs of; no reports of; no report of; disregard; neither`,
    conditional: `if; when; once; until; unless; in case; as soon as; before; in event; whether;
      whenever;
      !(even|as) if`,
    planned: `will; going to; about to; ready (to|for); (prepare|preparing|prepared) (to|for);
      (plan|planning) (to|on); stand by to; almost; nearly; close to; getting ready to; set to;
      about ready to; masking up to`,
    wanted: `need; needs; want; wants; would like; (trying|try|attempting|attempt) to; working on;
      (waiting|wait) (on|for); awaiting; looking for; checking for; check for; (make|making) sure;
      ensure; see if; (have|got) to`,
    doubted: `may; might; could; should; would; possible; possibly; potential; potential for;
      (risk|danger|signs|chance|threat|verge) of; (watch|watch out|look out) for; imminent;
      impending; pre; (worried|concerned) about; (consider|considering|thinking about); probably`,
  },
  later: `shortly; momentarily; soon;
    in [about|approximately] (#|few|couple [of]) (minute|minutes|seconds); in (minute|moment);
    once (we|you|i|water|line); as soon as; when (we|you|i) (have|get); yet $`,
  copy: `{copy}; 10 4; affirmative; okay; got it; will do; that is correct; message received;
    direct $;
    !(do|did|how do|can) (you|not) (copy|receive|understand); !not {copy};
    !(is|all|everyone|everything|you) okay`,
  go_ahead: `go ahead; answering; send it; go for (command|@); go with your; !go ahead and`,
  /** The speaker is telling the listener's own news back. */
  recital: `{we} (have|show|copy|understand|got) you; {copy} [that] you; you (have|is|said|say);
    is that (correct|right); showing you; confirming`,
  /** What follows is somebody else's words. */
  reported_speech: `({civilian}|he|she|they|it|alarm) [is|was] (says|said|saying|states|stated|
      stating|reports|reporting|yelling|screaming)`,
  /** A recogniser's own words, learnt from video subtitles and chat. */
  invented: `(thanks|thank you|thank you so much) for (watching|listening|viewing); subscribe;
    subscribing; (this|my|next|today is|of) video; (welcome|back) to my channel; thumbs up;
    comments (section|below); www; subtitles by; captions by; transcribed by; transcribe;
    transcription; see you next time; link in description; discernible speech; another episode`,
} as const;
