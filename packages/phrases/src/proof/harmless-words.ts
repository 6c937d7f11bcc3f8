// Words that by themselves cannot say where a person is, doubt it, or put it off. A word belongs
// here only if no clause made of these alone would make a listener ask "so are they all safe?".
// That leaves out verbs of saying, thinking, coming and going, and words of time, truth and degree.
// A word stands for its regular endings too.
import { wordSet } from "../text/token.ts";

const THINGS = wordSet(`
  fire flame smoke heat steam water foam pressure visibility condition ember spot extension seat haze
  glow soot ash debris rubble clutter junk mess stuff rollover flashover collapse bang noise crack hole
  line hose hoseline nozzle crosslay preconnect stream supply hydrant pump panel tank gun monitor pipe
  standpipe sprinkler kink slack length coupling flow gallon reel booster wye valve gauge tip
  ladder aerial stick bucket platform turntable cab saw fan light flashlight tool hook bar irons axe
  halligan camera imager tic meter extinguisher rope webbing basket tarp gear equipment chain blade wedge
  pack bottle cylinder mask facepiece regulator harness strap helmet glove coat boot hood pocket
  radio battery portable cutter scba ppe generator cascade compressor
  tag passport board air oxygen bell vibralert alarm detector horn tone siren psi pound percent
  door window wall ceiling floor roof eave soffit siding chimney porch shed fence gate glass drywall
  sheetrock plaster insulation joist rafter truss beam shelf cabinet cable duct vent void gable ridge
  dormer shingle skylight sill frame lock
  mattress couch bed furniture contents stove dryer furnace heater damage exposure corner front rear side
  end top bottom alpha bravo charlie delta quadrant room place
  building structure house dwelling scene fireground incident box area zone perimeter address property
  power electric gas utility wire pole tree mailbox garage car vehicle tailboard bumper cooler tent
  yard lawn driveway street sidewalk curb alley block lane route intersection weather wind rain ice sun shade bench chair cone towel blanket
  rig engine truck tanker squad tower medic paramedic ambulance ems als bls helicopter chopper medevac
  aviation hospital trauma center er stretcher cot transport ride trip marshal investigator
  rehab staging relief replacement manpower resource assignment task order instruction position post duty
  operation ops strategy mode attack search primary secondary overhaul salvage ventilation suppression
  firefighting work job business progress headway knock knockdown change swap break breather blow
  breath knee drink coffee gatorade lunch decon plan effort teamwork rescue extrication outcome
  channel talkgroup frequency tac traffic communications comms silence discipline restriction
  announcement broadcast message notification procedure protocol use call
  time log record report update status benchmark clock cad timer delay authority worksheet
  injury burn bruise bump scratch scrape cut sprain ankle shoulder wrist hand arm leg neck ear eye
  thumb finger face head rib hip elbow foot feet nose skin inhalation exhaustion vitals evaluation
  treatment care precaution checkup spirit shape splint bandage reading degree temperature sign signal
  issue problem complaint worry need thing everything nothing anything none yours luck
  button key mic emergency activation accident quarters station service disposition
  pike maul sledge spanner wrench shovel broom bucket bag kit pail cord lantern strobe chock strut
  bundle appliance manifold diameter discharge intake hookup connection fdc draft drafting
  lens visor shield earpiece buckle zipper turnout bunker jacket pants sleeve gasket seal
  carpet tile countertop counter sofa recliner dresser desk table fridge oven washer boiler fireplace
  flue gutter downspout awning railing shutter screen curtain wiring outlet breaker fuse
  hotspot smolder char fuel propane oil mud snow slush puddle humidity
  snack sandwich food soda electrolyte canteen iv ekg bp blister splinter nosebleed
  chest chin cheek forehead toe shin calf forearm knuckle paperwork rotation round cycle
  it there that this`);

const VERBS = wordSet(`
  resume continue return proceed report maintain release open reopen lift restore sound transmit
  broadcast announce note mark log notify page start send bring give take keep use switch shut kill
  charge bleed drop dump stop cancel downgrade carry finish handle cover relieve replace reassign
  change swap refill recycle fill top grab get catch cool rested resting hydrate drink rehab dress doff strip
  pack pick roll transition stage regroup reset treat evaluate assess check monitor transport load
  knock darken extinguish control contain vent secure burn run show blow flash light bank improve
  worsen spread extend sag shift ring beep chirp vibrate activate hold put fight do make set pull turn
  twist sprain bump hit push press lean lay cough smile laugh joke complain cuss breathe appreciate
  leak malfunction fog quit fail break burst melt crack rip tear wash rinse wipe wrap tie hook lower raise throw stretch
  flake drain deploy place position park relax eat prepare focus concentrate coordinate assign accept
  acknowledge thank reach cut chop force pop punch sweep mop soak spray rage hand
  rotate rehydrate recharge restock reload repack rack rerack replenish refuel exchange unload stow store
  uncouple couple tighten loosen adjust fix repair clean decontaminate hose
  douse wet flood smolder hiss drip freeze ice tape bandage remask warm sip chug
  took taken given kept gave sent brought caught ran blew lit held made broke threw swept`);

/** Adjectives, adverbs and possessives. */
const QUALITIES = wordSet(`
  normal routine regular original previous prior assigned usual defensive offensive transitional
  deep fresh new spare another extra more additional further other next same own whole entire every
  full empty low spent half quarter heavy light moderate thick black gray dark zero high hot warm cold
  smoky wet dry dirty soft spongy solid tight busy rough ugly nasty close bad worse better great best
  nice decent steady quick fast hard loud tired beat gassed winded cooked sore shaken rattled thirsty
  sweaty exhausted whipped drenched happy glad proud lucky calm quiet lowest highest big long hotter
  minor small little slight precautionary bit lot some any plenty couple few much too very real really
  ready available complete done broken locked barred boarded jammed padlocked bricked chained welded shuttered clear under above up down off away upright
  briefly properly quickly nicely carefully accordingly fully totally completely
  smoothly heavily lightly slightly mild brief
  white brown orange red yellow muddy filthy icy slick slippery humid chilly hungry cracked damaged faulty
  sorry damn hell holy whew phew our my your their his her its`);

/** With no article, these are more often verbs. */
const VERBS_FIRST = wordSet("report use change swap log transport drink blow knock top");

function stems(word: string): string[] {
  const bare = word.replace(/(?:ies|ied)$/, "y").replace(/(?:ing|ed|es|s)$/, "");
  if (bare === word) return [word, word.replace(/ies$/, "y")];
  return [word, word.slice(0, -1), bare, `${bare}e`, bare.replace(/(.)\1$/, "$1")];
}

export function harmlessAs(
  word: string,
  hasArticle: boolean,
): "thing" | "doing" | "quality" | undefined {
  const nouns = /(?:ing|ed)$/.test(word) ? [word] : stems(word);
  const isThing = nouns.some((stem) => THINGS.has(stem));
  if (isThing && (hasArticle || !VERBS_FIRST.has(word))) return "thing";
  if (QUALITIES.has(word)) return "quality";
  return stems(word).some((stem) => VERBS.has(stem)) ? "doing" : undefined;
}
