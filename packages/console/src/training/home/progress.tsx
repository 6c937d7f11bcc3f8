import { messageOf } from "@fireground/model";
import {
  type Result,
  resultSchema,
  SEATS,
  skillSchema,
} from "@fireground/simulator/training/protocol";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { z } from "zod";
import { request } from "../../live/api.ts";
import { useSession } from "../../shell/session.ts";
import { Empty } from "../../ui/panel.tsx";
import { useAnswer } from "../../ui/use-answer.ts";
import { dateOf, SkillBars, Verdict } from "../debrief/marks.tsx";
import { recordLink } from "../places.ts";

const resultsSchema = z.array(resultSchema);
/** A trainee's skills are the mean of this many of their latest finished drills. */
const RECENT = 5;

function recentSkills(results: Result[]): Result["skills"] {
  const finished = results.filter(({ verdict }) => verdict !== "unfinished").slice(0, RECENT);
  const marks = finished.flatMap(({ skills }) => skills);
  return skillSchema.options.flatMap((skill) => {
    const scores = marks.filter((mark) => mark.skill === skill).map(({ score }) => score);
    const sum = scores.reduce((total, score) => total + score, 0);
    return scores.length > 0 ? [{ skill, score: Math.round(sum / scores.length) }] : [];
  });
}

export function Progress(): ReactNode {
  const { value, problem, reload } = useAnswer("/api/training/records", resultsSchema);
  const [refusal, setRefusal] = useState<string>();
  if (!value) return <Empty title={problem ?? "Loading…"} />;
  if (value.length === 0) {
    return <Empty title="No drills yet">Each full drill leaves its result here.</Empty>;
  }
  const trainees = new Map<string, Result[]>();
  for (const result of value.toReversed()) {
    const name = result.trainee.toLowerCase();
    trainees.set(name, [...(trainees.get(name) ?? []), result]);
  }
  function remove({ id, trainee, title }: Result): void {
    if (!confirm(`Delete ${trainee}'s result for "${title}"?`)) return;
    request(`/api/training/records/${id}`, z.unknown(), { method: "DELETE" }).then(
      reload,
      (error) => setRefusal(messageOf(error)),
    );
  }
  return (
    <>
      {refusal && <p className="problem">{refusal}</p>}
      {[...trainees]
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([name, results]) => (
          <Trainee key={name} results={results} onRemove={remove} />
        ))}
    </>
  );
}

interface TraineeProps {
  /** Newest first. */
  results: Result[];
  onRemove(result: Result): void;
}

function Trainee({ results, onRemove }: TraineeProps): ReactNode {
  const mayRemove = useSession().session.can.includes("train");
  const name = results[0]?.trainee;
  const skills = recentSkills(results);
  const passed = results.filter(({ verdict }) => verdict === "passed").length;
  return (
    <section className="training-card training-trainee" aria-label={name}>
      <div>
        <h2>{name}</h2>
        <p className="soft">
          Passed {passed} of {results.length}. {skills.length > 0 && "Recent skills:"}
        </p>
        <SkillBars skills={skills} />
      </div>
      <div className="training-results">
        <table className="table">
          <thead>
            <tr>
              <th>When</th>
              <th>Drill and seat</th>
              <th>Score</th>
              <th colSpan={2}>Result</th>
            </tr>
          </thead>
          <tbody>
            {results.map((result) => (
              <tr key={result.id}>
                <td>{dateOf(result.at)}</td>
                <td>
                  <Link href={recordLink(result.id)}>{result.title}</Link>
                  <small className="faint"> {SEATS[result.role].title}</small>
                </td>
                <td>{result.score}</td>
                <td>
                  <Verdict verdict={result.verdict} />
                </td>
                <td>
                  {mayRemove && (
                    <button
                      type="button"
                      className="button small quiet"
                      aria-label="Delete this result"
                      onClick={() => onRemove(result)}
                    >
                      <Trash2 />
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}
