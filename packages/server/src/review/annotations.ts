// Bookmarks, notes and corrections. They are kept beside the log and never enter it.
import { randomUUID } from "node:crypto";
import { type Annotation, type AnnotationDraft, annotationSchema } from "@fireground/review";
import { z } from "zod";
import { HttpError } from "../errors.ts";
import type { Documents } from "../store/documents.ts";
import { type CaseName, keyOf } from "./keys.ts";

const KIND = "annotation";
const MOST_PER_CASE = 2_000;
const storedSchema = z.object({ format: z.literal(1), annotation: annotationSchema });

/** An import and its incidents share their annotations. */
function prefixOf(name: CaseName): string {
  const whole = name.kind === "import" ? { ...name, part: undefined } : name;
  return `${encodeURIComponent(keyOf(whole))}/`;
}

export class Annotations {
  constructor(private readonly documents: Documents) {}

  async list(name: CaseName): Promise<Annotation[]> {
    const stored = await this.documents.list(KIND, prefixOf(name));
    return stored.map(({ value }) => storedSchema.parse(value).annotation);
  }

  /** Every case's annotations, by its key. */
  async byCase(): Promise<Map<string, Annotation[]>> {
    const cases = new Map<string, Annotation[]>();
    for (const { key, value } of await this.documents.list(KIND)) {
      const caseKey = decodeURIComponent(key.slice(0, key.indexOf("/")));
      const { annotation } = storedSchema.parse(value);
      if (!cases.get(caseKey)?.push(annotation)) cases.set(caseKey, [annotation]);
    }
    return cases;
  }

  async add(
    name: CaseName,
    draft: AnnotationDraft & Pick<Annotation, "incident" | "user">,
  ): Promise<Annotation> {
    const annotation = { ...draft, id: randomUUID(), madeAt: new Date().toISOString() };
    await this.addAll(name, [annotation]);
    return annotation;
  }

  /** Keeps their own authors and dates, as when they come in a bundle. */
  async addAll(name: CaseName, annotations: Annotation[]): Promise<void> {
    if ((await this.list(name)).length + annotations.length > MOST_PER_CASE) {
      throw new HttpError(409, `An incident may have ${MOST_PER_CASE} notes and corrections.`);
    }
    for (const annotation of annotations) await this.put(name, annotation);
  }

  async withdraw(name: CaseName, id: string, user: string): Promise<Annotation> {
    const annotation = (await this.list(name)).find((each) => each.id === id);
    if (!annotation) throw new HttpError(404, "There is no such note.");
    annotation.withdrawn ??= { user, at: new Date().toISOString() };
    await this.put(name, annotation);
    return annotation;
  }

  async removeAll(name: CaseName): Promise<void> {
    for (const { key } of await this.documents.list(KIND, prefixOf(name))) {
      await this.documents.remove(KIND, key);
    }
  }

  private put(name: CaseName, annotation: Annotation): Promise<void> {
    return this.documents.put(KIND, prefixOf(name) + annotation.id, { format: 1, annotation });
  }
}
