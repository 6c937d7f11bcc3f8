// What the masker looks for. Every repetition is bounded, since the text is anyone's.
const listOf = (text: string): string[] => text.trim().split(/\s+/);
const anyOf = (text: string): string => `(?:${listOf(text).join("|").replaceAll("_", "[ -]")})`;

const STREET_TYPES = `street st road rd avenue ave lane ln drive dr court ct way boulevard blvd pike
  highway hwy circle cir terrace place parkway pkwy trail turnpike alley square`;

/** Never taken for a name or a street, so that one address does not blank a whole log. */
export const EVERYDAY_WORDS = listOf(`${STREET_TYPES}
  a an the and or but of to in on at by for from with into onto off out up down over under across
  near is are was were be been has have had will can not no we i you he she it they my our your his
  her their this that there here who all any each other another same one two three four five six
  seven eight nine ten first second third hundred block north south east west old new route
  alpha bravo charlie delta side floor basement roof attic door front rear division group command
  fire smoke water line house building box alarm station company crew unit units engine truck
  mayday par ric rit firefighter firefighters officer captain lieutenant chief marshal police
  apartment apt suite main air low lost trapped missing injured hurt fell located found needs need
  reports reporting copies copy responding arriving assuming taking going coming inside outside
  entering exiting pinned stuck unconscious separated rescue search go get make take give only
  echo safety staging rehab vent ventilation interior operations branch level supply control entry
  mr mrs ms miss dr doctor sergeant deputy paramedic
  attack exposure medical hospital county red cross talkgroup dispatch ok okay`);

const NOT_EVERYDAY = `(?!${anyOf(
  `a an the and or of to in on at by for from with into off out up down over under across near is
   are was be has have no we i you my our your his her their this that all any each other same
   side cross next alpha bravo charlie delta`,
)}\\b)`;
const STREET_NAME = `(?:${NOT_EVERYDAY}[\\p{L}\\d'’]{1,30} ){1,3}`;
const UNIT_BEFORE = anyOf(
  "engine truck tower ladder squad medic tanker battalion division floor box",
);
const SURE_STREET = anyOf("street road avenue boulevard pike parkway turnpike");

/** "77 Quillon Street", "Quillon Street", "apartment 4B". "Lane" and "way" need a number. */
export const ADDRESS = new RegExp(
  [
    `(?<!${UNIT_BEFORE} )\\b\\d{1,6}[a-z]? (?:block of )?${STREET_NAME}${anyOf(STREET_TYPES)}\\b`,
    `\\b${NOT_EVERYDAY}[\\p{L}\\d'’]{2,30} ${SURE_STREET}\\b`,
    `\\b${anyOf("apartment apt\\.? suite lot")} #?(?:\\d{1,5}[a-z]?|[a-z]\\d{1,4})\\b`,
  ].join("|"),
  "giu",
);

/** A capitalised word that does not start a sentence. */
export const PROPER_NOUN = /(?<=[\p{L}\d,] )\p{Lu}(?:['’]\p{Lu})?\p{Ll}[\p{L}-]{0,30}/gu;

const TITLE = anyOf(`firefighter ff lieutenant lt captain capt chief sergeant sgt officer deputy
  paramedic emt engineer probationary investigator inspector trooper marshal mr mrs ms miss doctor
  name_is named homeowner_is owner_is caller_is`);
const NAME_WORD = "(\\p{L}[\\p{L}'’-]{1,30})";

/** Its two groups are the words after the title. */
export const INTRODUCED_NAME = new RegExp(
  `\\b${TITLE}\\.? (?=${NAME_WORD}(?: ${NAME_WORD})?)`,
  "giu",
);

export const CONTACT_DETAILS =
  /(?:\(\d{3}\) ?|\b\d{3}[-. ])?\b\d{3}[-.]\d{4}\b|\b\d{3}[- ]\d{2,3}[- ]\d{4}\b|\b\d{10}\b|[\w.+-]{1,64}@[\w.-]{1,64}/g;

const AGE = `(?:\\d{1,3}|(?:[a-z]{3,7}ty[ -])?[a-z]{3,9})[ -]?(?:${anyOf("year yr month week")}s?[ -]old|y/?o[mf]?)`;
const CONDITION = anyOf(`chest_pains? cardiac_arrest heart_attack stroke seizures? overdosed? narcan
  diabetic pregnan\\w{1,2} in_labor suicid\\w{1,2} psych\\w{0,8} intoxicated unresponsive
  not_breathing (?:trouble|difficulty)_breathing short(?:ness)?_of_breath cpr intubated
  smoke_inhalation (?:first|second|third)_degree_burns? burns_(?:to|on) fractured? lacerations?
  bleeding broken_(?:ankle|arm|leg|wrist|hip|ribs?|back|neck) head_injury blood_pressure vitals
  history_of allergic date_of_birth dob deceased doa`);
const PATIENT = `${anyOf("patient victim")}(?:'s|’s| is| has| was| with| complain\\w{1,3}| name\\w?)`;

/** From the first telling word to the end of its sentence. */
export const PATIENT_DETAILS = new RegExp(`\\b(?:${AGE}|${CONDITION}|${PATIENT})\\b[^.!?]*`, "gi");
