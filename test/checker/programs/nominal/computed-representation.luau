--!strict
type Layered<G>: G is number ? G : Layered<G>
local _sound: Layered<number> = 1 :: Layered<number>
local endless: Layered<string> = nil :: any -- error[invalid-declaration]
print(endless[1], endless and endless)
