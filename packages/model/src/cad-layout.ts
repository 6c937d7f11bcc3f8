// How a dispatch system's pages are laid out: a profile's `cad` section, and each shipped file.
import { z } from "zod";
import { nameSchema, textSchema, unitStatusSchema } from "./terms.ts";

/** All that is ever taken from a page. Nothing here can hold a caller's name or the comments. */
const fieldSchema = z.enum([
  "incident",
  "call_id",
  "call_type",
  "address",
  "town",
  "box",
  "units",
  "talkgroup",
  "alarm",
  "date",
  "time",
  "status",
]);
export type CadField = z.infer<typeof fieldSchema>;

const names = z.array(nameSchema);
/** The first that finds anything is used. */
const paths = z.array(
  nameSchema.regex(/^[^/[\]]+(?:\[[^=[\]]+=[^[\]]*\])?(?:\/[^/[\]]+(?:\[[^=[\]]+=[^[\]]*\])?)*$/, {
    error: "expected a path such as Call/Units/Unit[Type=Fire]/Name",
  }),
);

const unitTimesSchema = z.strictObject({
  /** Where each unit's record is. The other paths start from there. */
  each: paths,
  unit: paths,
  times: z.partialRecord(unitStatusSchema, paths).default({}),
  /** Where its present status is, and the CAD's words for each. */
  status: paths.default([]),
  statuses: z.record(nameSchema, unitStatusSchema).default({}),
});

const layoutSchema = z
  .strictObject({
    about: textSchema.optional(),
    /** Words that the subject, or the page, must hold for this layout to be tried. */
    subject: nameSchema.optional(),
    contains: names.default([]),
    delimited: z
      .strictObject({
        separator: z.string().min(1).max(8),
        /** What stands before the first field. */
        prefix: nameSchema.optional(),
        /** `notes` is not read either, and takes up any separators typed into it. */
        fields: z.array(z.enum([...fieldSchema.options, "skip", "notes"])).max(100),
        /** A page cut short after this many fields is still read. Default: all of them. */
        leastFields: z.int().min(1).optional(),
      })
      .optional(),
    /** Each label as printed, and the fields that follow it. */
    labelled: z.record(nameSchema, z.array(fieldSchema)).optional(),
    paths: z.partialRecord(fieldSchema, paths).optional(),
    unitTimes: unitTimesSchema.optional(),
    /** A document in which none of these is found is another agency's, and is passed over. */
    only: paths.optional(),
    /** Where to seek the incident number, when no field holds it. */
    incidentIn: z.enum(["subject", "text"]).optional(),
    /** Letters that this layout alone puts before the incident number. */
    incidentPrefix: nameSchema.optional(),
    /** Lines that mark a page as a second alert, or as one that alerts nobody. */
    reAlert: names.default([]),
    doNotRespond: names.default([]),
    /** Every such page reports the end of its call. */
    closing: z.boolean().default(false),
    /** The values of `status` that do. */
    closedWhen: names.default(["closed"]),
  })
  .refine(
    ({ delimited, labelled, paths }) => [delimited, labelled, paths].filter(Boolean).length === 1,
    {
      error: "a layout has exactly one of delimited, labelled and paths",
    },
  );
export type CadLayout = z.infer<typeof layoutSchema>;

export const cadSchema = z.strictObject({
  /** Each code, and the call type that it stands for. */
  callTypes: z.record(nameSchema, nameSchema).default({}),
  /** A unit, or the letters before its number, as the CAD writes it and as the radio knows it. */
  units: z.record(nameSchema, nameSchema).default({}),
  /** The letters of what is paged but never answers by radio: stations, groups, police cars. */
  ignoredUnits: names.default([]),
  /** Town names or codes that follow an address. */
  towns: names.default([]),
  layouts: z.record(nameSchema, layoutSchema).default({}),
});
export type CadSettings = z.infer<typeof cadSchema>;
