/** One look at a project: where the adopted type's values go, and what may be edited. */
import type { Type } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import type { Workspace } from "../../workspace/workspace";
import { nameTypesIn } from "../casts/write-types";
import { type Tracer, tracerFor } from "../flows/tracer";
import { remembered } from "../remembered";
import type { AdoptedType } from "./adopted-type";
import { joinSlots, type OnFile } from "./graph";
import { namingFor } from "./names";
import { Slots } from "./slots";
import { spread, type Spread } from "./spread";

export interface Survey extends Spread {
  readonly slots: Slots;
  readonly tracers: readonly Tracer[];
  /** Whether the file may be edited, and has or can be given a name for the type. */
  canWrite(file: Analysis, type: Type): boolean;
}

export function surveyOf(workspace: Workspace, adopted: AdoptedType, paths: readonly string[], onFile: OnFile): Survey {
  const tracers = paths.flatMap((path) =>
    onFile(path, () => {
      const analysis = isDefinitionFile(path)
        ? undefined
        : workspace.analyze(path, { keepFacts: true, exactPlaces: true });
      return analysis ? tracerFor(analysis, workspace) : [];
    }),
  );
  const files = tracers.map(({ file }) => file);
  const editable = new Set(files.filter(({ mode, source }) => mode !== "nocheck" && source.problems.length === 0));
  const namesType = (file: Analysis, type: Type): boolean =>
    editable.has(file) && nameTypesIn(workspace, file, [{ type, offset: file.source.body.end }]) !== undefined;
  const canName = remembered((file: Analysis) => namesType(file, adopted.type));
  const slots = new Slots(adopted, tracerFor(adopted.home, workspace).places, namingFor(adopted, files), canName);
  joinSlots(slots, tracers, onFile);
  return {
    ...spread(slots),
    slots,
    tracers,
    canWrite: (file, type) => (type === adopted.type ? canName(file) : namesType(file, type)),
  };
}
