--!strict
type Two<T> = T is { a: infer E, b: infer E } ? E : never
local _two: Two<{ a: number, b: string }> = "s"
