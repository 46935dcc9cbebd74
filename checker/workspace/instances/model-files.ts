import type { FileView } from "../file-view";
import type { ModelInstance } from "../formats/model-instance";
import { modelParser } from "../formats/on-demand";

/** In bytes. A larger model is a map rather than something that code names the parts of, and would delay each start. */
const LARGEST_MODEL = 4 * 2 ** 20;

/** One version of a `.rbxm` or `.rbxmx` file, which is read only when code comes near it. */
export class ModelFile {
  private parsed: { readonly root: ModelInstance | undefined } | undefined;
  private knownDigest: string | undefined;

  constructor(
    private readonly view: FileView,
    private readonly path: string,
  ) {}

  /** Undefined when it is too large or damaged, or is a placeholder such as Git LFS leaves. */
  get root(): ModelInstance | undefined {
    return (this.parsed ??= { root: this.parse() }).root;
  }

  /** Tells this version from others, without parsing it. */
  digest(of: (bytes: Uint8Array) => string): string {
    const bytes = this.knownDigest === undefined ? this.bytes() : undefined;
    return (this.knownDigest ??= bytes ? of(bytes) : "");
  }

  private bytes(): Uint8Array | undefined {
    try {
      const bytes = this.view.readBytes(this.path);
      return bytes?.length && bytes.length <= LARGEST_MODEL ? bytes : undefined;
    } catch {
      return undefined;
    }
  }

  private parse(): ModelInstance | undefined {
    try {
      const bytes = this.bytes();
      if (!bytes) return undefined;
      const [only, other] = modelParser().parseModel(bytes);
      return other === undefined ? only : undefined;
    } catch {
      return undefined;
    }
  }
}

const models = new WeakMap<object, ModelFile>();

/** The same object until the file changes. */
export function modelFileAt(view: FileView, path: string): ModelFile {
  const version = view.versionOf(path);
  const model = models.get(version) ?? new ModelFile(view, path);
  models.set(version, model);
  return model;
}
