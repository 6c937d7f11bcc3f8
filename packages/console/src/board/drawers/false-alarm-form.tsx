import { type Finding, type LogLine, mayBeFalseAlarm } from "@fireground/model";
import type { ReactNode } from "react";
import { Form } from "../../ui/form.tsx";
import { RadioLine } from "../radio-log.tsx";
import type { DeskFormProps } from "./fields.tsx";

interface FalseAlarmFormProps extends Pick<DeskFormProps, "submit"> {
  finding: Finding;
  lines: LogLine[];
}

/** It takes a tick as well as a press, and a further call takes the tick away again. */
export function FalseAlarmForm({ finding, lines, submit }: FalseAlarmFormProps): ReactNode {
  const { id, rule, message, evidence, clearedAt } = finding;
  if (!mayBeFalseAlarm(finding))
    return <p className="problem">{clearedAt ? "It has ended." : "It is sounding again."}</p>;
  const lastHeard = evidence.at(-1);
  const claim = rule.startsWith("mayday") ? "nobody is in distress" : "nobody was ordered out";
  return (
    <Form
      submitLabel="End it as a false alarm"
      onSubmit={() =>
        submit({ type: "finding_action", finding: id, action: "false_alarm", lastHeard })
      }
    >
      <h3>{message}</h3>
      <ul aria-label="Evidence">
        {lines
          .filter((line) => evidence.includes(line.id))
          .map((line) => (
            <RadioLine key={line.id} line={line} />
          ))}
      </ul>
      <p className="soft">
        This is for words that were misheard or were not ours. It is logged under your name, and
        cannot be taken back. A real emergency is Command's to end.
      </p>
      <label>
        <input key={lastHeard} type="checkbox" required /> I have checked, and {claim}
      </label>
    </Form>
  );
}
