// Buildings and the places in them.
export const BUILDINGS = {
  floor: `% (floor|floors|level|deck); (floor|division) [number|no] #; {basement};
    (ground|main) (floor|level); sub basement; terrace level; ~(on|to) # floor; number # floor;
    % story (window|balcony|bedroom); (floor|division) (won|too);
    !no {basement}; !walk out {basement}`,
  side: {
    A: `side (alpha|a|1|adam); (alpha|a|adam) side; ~(location|scene) (at|in) front;
      (on|from|at|via|through|entering|in|out) alpha [side];
      alpha (door|window|corner|quadrant|entrance|bravo|delta);
      !on alpha # ($|with)`,
    B: `side (bravo|b|baker); (bravo|b|baker) side;
      (on|from|at|via|through|entering|in|out) bravo [side];
      bravo (door|window|corner|quadrant|entrance|charlie);
      !on bravo # ($|with)`,
    C: `side (charlie|charley|c); (charlie|charley|c) side;
      (on|from|at|via|through|entering|in|out) charlie [side];
      charlie (door|window|corner|quadrant|entrance|delta);
      !on charlie # ($|with)`,
    D: `side (delta|d|david); (delta|d|david) side;
      (on|from|at|via|through|entering|in|out) delta [side];
      delta (door|window|corner|quadrant|entrance);
      !on delta # ($|with)`,
  },
  room: `attic; cockloft; loft; kitchen; [master|back|rear|front] bedroom; bedrooms; bathroom;
    (living|dining|family|laundry|utility|boiler|mechanical|fire|back|front|storage) room; hallway;
    hall way; corridor; stairwell; stairway; stairs; staircase; landing; lobby; foyer; closet;
    garage; crawl space; upstairs; downstairs; top floor; fire floor; floor above; mezzanine;
    (apartment|room|suite) #; elevator shaft;
    !landing zone; !(attached|detached|parking) garage`,
  outside: `outside; exterior; roof; (front|back|rear|side) (yard|lawn); yard; driveway; street;
    sidewalk; porch; rehab; staging; command post;
    (at|by) (rig|engine|truck|pump|panel|hydrant|ambulance); out (front|back); parking lot;
    (front|back|side) lot; turntable;
    !(through|from|in) roof; !from (outside|exterior)`,
  entrance: `(front|rear|back|side|main|garage|basement|cellar|bilco|patio|sliding|kitchen|lobby)
      (door|doors|entrance|window|steps);
    (through|via|by) (front|rear|back|garage|window|door|lobby|walk out|bulkhead|ladder|stairwell);
    bulkhead`,
  stories: `# story; single story; story and half; # floor (building|house|structure|dwelling);
    (to|too|for) story; ~ranch; ~rancher;
    ~# (wood|brick) ($|frame); # (floors|levels)`,
  construction: {
    "1": `type (1|i); fire (resistive|resistant)`,
    "2": `type (2|ii|to|too); non combustible`,
    "3": `type (3|iii); ordinary [construction]; (masonry|brick) (construction|and joist)`,
    "4": `type (4|iv|for); heavy timber; mill construction`,
    "5": `type (5|v); (wood|balloon|platform) (frame|framed); woodframe;
      (frame|wood|lightweight) (construction|dwelling|house); stick built; story (frame|wood)`,
  },
  occupancy: {
    assembly: `church; theater; theatre; restaurant; bar; tavern; nightclub; casino;
      (fire|social|banquet|town) hall; library; gym; diner; temple; synagogue; mosque; assembly`,
    business: `[medical] office [building]; bank; business; commercial [building|structure]; clinic;
      taxpayer; mixed (use|occupancy); salon`,
    educational: `[elementary|middle|high] school; daycare; day care; preschool; educational`,
    factory: `factory; manufacturing; industrial; (machine|wood) shop; mill building; sawmill`,
    high_hazard: `(power|chemical) plant; refinery; high hazard; grain elevator`,
    institutional: `hospital; nursing (home|facility); assisted living; prison; jail;
      detention center; institutional`,
    mercantile: `store; strip (mall|center); shopping center; mall; retail; gas station; dealership;
      supermarket; big box; mercantile; service center`,
    residential: `(single|multi|#) family [dwelling|residence|residential|home|house]; house; home;
      dwelling; residence; residential; apartment [building|complex]; apartments; townhouse;
      townhouses; townhome; townhomes; town (house|home); rowhouse; row (house|home); rowhome;
      duplex; condo; condos; condominium; hotel; motel; dorm; dormitory; mobile home;
      (double|single) wide; cape cod; colonial; ranch; rancher; split (level|foyer); bungalow;
      farmhouse; triple decker; sfd`,
    storage: `warehouse; (self|mini) storage; storage (facility|building|unit|units)`,
    utility: `barn; shed; [detached] garage; carport; greenhouse; hangar; hanger; outbuilding; silo;
      pole building`,
  },
  /** Arrival descriptions of things that are not buildings. */
  scene: `(#|single|multi|multiple|several) (vehicle|vehicles|car|cars);
    (minor|moderate|heavy|severe|major) [front end] damage;
    (vehicle|car|truck) (on its (side|roof)|overturned|into|off road|fire|versus|vs); rollover;
    head on; (road|roadway|lane|lanes) [is] blocked;
    (brush|grass|woods|dumpster|trash|mulch|field|vegetation) fire; # (acre|acres);
    (wires|wire|tree|pole) down`,
  street: `{street}; church; mill; run; ridge; hill; creek`,
  dimensions: `# [feet|foot] (by|x) # [feet|foot]`,
} as const;
