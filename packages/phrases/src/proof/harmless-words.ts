// Words that by themselves cannot say where a person is, doubt it, or put it off. A word belongs
// here only if no clause made of these alone would make a listener ask "so are they all safe?".
// That leaves out verbs of saying, thinking, coming and going, and words of time, truth and degree.
import { wordSet } from "../text/token.ts";

const THINGS = wordSet(`
  fire flame smoke heat steam water foam pressure visibility condition ember spot extension seat haze
  glow soot ash debris rubble clutter junk mess stuff rollover flashover collapse bang noise crack hole
  line hose hoseline nozzle crosslay preconnect stream supply hydrant pump panel tank gun monitor pipe
  standpipe sprinkler kink slack length coupling flow gallon
  ladder aerial stick bucket saw fan light flashlight tool hook bar irons axe halligan camera imager tic
  meter extinguisher rope webbing basket tarp gear equipment pack bottle cylinder mask facepiece regulator
  helmet glove coat boot hood radio battery portable cutter scba ppe generator
  tag passport board air oxygen bell vibralert alarm detector horn tone siren psi pound percent tank
  door window wall ceiling floor roof eave soffit siding chimney porch shed fence gate glass drywall
  sheetrock plaster insulation joist rafter truss beam shelf shelving cabinet cable duct vent
  mattress couch bed furniture contents stove dryer furnace heater damage exposure corner front rear side
  end top bottom alpha bravo charlie delta quadrant room place
  building structure house dwelling scene fireground incident box area zone perimeter address
  power electric gas utility wire pole tree mailbox garage car vehicle tailboard bumper cooler tent
  rig engine truck tanker squad tower medic paramedic ambulance ems als bls helicopter chopper medevac
  aviation hospital trauma center er stretcher cot transport
  rehab staging relief replacement manpower resource assignment task order instruction position post duty
  operation ops strategy mode attack search primary secondary overhaul salvage ventilation suppression
  firefighting work job business progress headway knock knockdown change swap break breather blow rest
  breath knee drink coffee gatorade shade decon plan effort teamwork rescue extrication
  channel talkgroup frequency tac traffic communications comms silence discipline restriction
  announcement broadcast message notification procedure protocol use
  time log record report update status benchmark clock cad timer delay authority
  injury burn bruise bump scratch scrape cut sprain ankle shoulder wrist hand arm leg neck ear eye
  thumb face head inhalation exhaustion vitals evaluation treatment care precaution checkup
  issue problem complaint worry need thing everything nothing anything none yours
  button key mic emergency activation accident pocket strap quarters station service disposition
  it there that this`);

const DOINGS = wordSet(`
  resume continue return proceed report maintain release open reopen lift restore sound transmit
  broadcast announce note mark log notify page start send bring give take keep use switch shut kill
  charge bleed drop dump stop cancel downgrade carry finish handle cover relieve replace reassign
  change swap refill recycle fill top grab get catch cool rest hydrate drink rehab dress doff strip
  pack pick roll transition stage regroup reset treat evaluate assess check monitor transport load
  knock darken extinguish control contain vent secure burn run show blow flash light bank lift improve
  worsen spread extend vent sag shift ring beep chirp vibrate activate hold put fight do make set
  twist sprain bump hit push press lean lay cough smile laugh joke complain cuss breathe appreciate
  took kept gave sent brought caught ran blew lit held done made
  normal routine regular original previous prior assigned usual defensive offensive transitional
  fresh new spare another extra more additional further other next same own whole entire
  full empty low spent half quarter heavy light moderate thick black gray dark zero high hot warm cold
  smoky wet dry dirty soft spongy solid tight busy rough ugly nasty close bad worse better great
  nice decent steady quick fast hard loud tired beat gassed winded cooked soaked sore shaken rattled
  minor small little slight precautionary bit lot some any plenty couple few much too very real really
  ready available complete clear under up down off away upright sorry damn hell holy whew phew man
  our my your their his her its`);

/** The word as it stands, and as it would be without an ending. */
function stems(word: string): string[] {
  const bare = word.replace(/(?:ies|ied)$/, "y").replace(/(?:ing|ed|es|s)$/, "");
  return [word, word.slice(0, -1), bare, `${bare}e`, bare.replace(/(.)\1$/, "$1")].slice(
    0,
    bare === word ? 1 : undefined,
  );
}

/** A word that can be either is a thing where it follows an article. */
export function harmlessAs(word: string, hasArticle: boolean): "thing" | "doing" | undefined {
  const isThing = !/(?:ing|ed)$/.test(word)
    ? stems(word).some((stem) => THINGS.has(stem))
    : THINGS.has(word);
  const isDoing = stems(word).some((stem) => DOINGS.has(stem));
  if (isThing && (hasArticle || !isDoing || !VERBS_FIRST.has(word))) return "thing";
  return isDoing ? "doing" : undefined;
}

/** With no article, these are more often verbs. */
const VERBS_FIRST = wordSet("report use change swap log light transport rest drink blow knock top");
