// zod probes for `eval` as each schema is built, which the content security policy reports.
import { z } from "zod";

z.config({ jitless: true });
