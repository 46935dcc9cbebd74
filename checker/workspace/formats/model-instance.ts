/** An instance in a Roblox model file, without its properties. */
export interface ModelInstance {
  name: string;
  readonly className: string;
  readonly children: ModelInstance[];
}
