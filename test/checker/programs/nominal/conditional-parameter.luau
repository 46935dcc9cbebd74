--!strict
type Exclude<U, X> = U is X ? never : U
local function notText<T>(_x: Exclude<T, string>) end
notText(1)
notText("a") -- error
