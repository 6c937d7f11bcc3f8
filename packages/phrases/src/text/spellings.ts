// Spellings that mean the same, so that the lexicon needs only one of them.
import { wordSet } from "./token.ts";

const SAME = `
  am=is; are=is; has=have; does=do; im=i is; youre=you is; theyre=they is; thats=that is;
  whats=what is; theres=there is; hes=he is; shes=she is; ive=i have; weve=we have;
  youve=you have; youll=you will; cant=can not; cannot=can not; wont=will not; dont=do not;
  doesnt=do not; didnt=did not; isnt=is not; arent=is not; aint=is not; havent=have not;
  hasnt=have not; wasnt=was not; couldnt=could not; lets=let us; gonna=going to; wanna=want to;
  gotta=got to; gimme=give me; outta=out of; til=until; till=until; thru=through; ok=okay;
  enroute=en route; onscene=on scene; standby=stand by; talkgroups=talkgroup;
  taskforce=task force; walkout=walk out;
  handline=hand line; handlines=hand lines; hoseline=hose line; backup=back up;
  knockdown=knock down; flashover=flash over; backdraft=back draft; backdraught=back draft;
  ff=firefighter; fireman=firefighter; firemen=firefighters; storey=story; storeys=story; stories=story; storied=story;
  canceled=cancelled; canceling=cancelling; everybody=everyone; anybody=anyone;
  somebody=someone; nobody=no one; noone=no one; rit=ric; rick=ric; alfa=alpha;
  maydays=mayday; multifamily=multi family; noncombustible=non combustible;
  reenter=re enter; reentry=re entry; reentering=re entering; &=and; @=at`;

export const SPELLINGS: ReadonlyMap<string, readonly string[]> = new Map(
  SAME.split(";").map((pair) => {
    const [written = "", meant = ""] = pair.trim().split("=");
    return [written, meant.split(" ")];
  }),
);

/** Single words that recognisers write as two, by the second. */
export const SPLIT_WORDS: ReadonlyMap<string, string> = new Map([
  ["day", "may"],
  ["fighter", "fire"],
  ["fighters", "fire"],
  ["ground", "fire"],
  ["group", "talk"],
]);

/** What follows an apostrophe. A possessive reads as "is", which no wording minds. */
export const CONTRACTIONS: ReadonlyMap<string, string> = new Map([
  ["s", "is"],
  ["re", "is"],
  ["m", "is"],
  ["ll", "will"],
  ["ve", "have"],
  ["d", "would"],
]);

/** Words that carry nothing, and that recognisers add and drop freely. */
export const FILLERS = wordSet(
  "uh um uhh umm ah hmm just currently please also already actually officially presently",
);

/** "Is now under control" reads as "is under control"; "get out now" keeps its "now". */
export const BEFORE_IDLE_NOW = wordSet("is will have be been we i can may");

/** A full stop after one of these ends no sentence. */
export const ABBREVIATIONS = wordSet("st rd ave blvd rt rte dr ln ct hwy lt capt asst mt apt");

/** "A" is a letter, not an article, after one of these. */
export const BEFORE_LETTER = wordSet("side division exposure sector quadrant zone portable");

/** With its apostrophe lost, "we'll" or "I'll" shows by the verb that follows. */
export const AFTER_WILL = wordSet("be have take need assume advise establish terminate");

/** With its apostrophe lost, "we're" shows by coming where no subject has been said. */
export const BEFORE_WE_ARE = wordSet("command copy correct okay yeah yes dispatch mayday and but");
