--!strict
local cart = game.ReplicatedStorage.Cart
local _horn: Part = cart:FindFirstChild("Horn", true) -- error[type-mismatch]: 'Sound' is not 'Part'
local _deep: Part = cart:FindFirstDescendant("Horn") -- error[type-mismatch]: 'Sound' is not 'Part'
local _wheel: Sound = cart:FindFirstChild("Wheel", true) -- error[type-mismatch]: 'Part' is not 'Sound'
local _notBelow: Part = cart:FindFirstChild("Horn")
local _eitherLamp: Part = cart:FindFirstChild("Lamp", true)

local _parts: number = cart:QueryDescendants("Model > BasePart.Lit")[1] -- error: 'BasePart' is not 'number'
local _either: number = cart:QueryDescendants("Part[Name = 'a, b'], Model >> Sound")[1] -- error: 'Part | Sound' is not
local _outer: number = cart:QueryDescendants("Model:has(> Part, Sound)")[1] -- error: 'Model' is not 'number'
local _tagged: number = cart:QueryDescendants("Part, .Lit")[1] -- error: 'Instance' is not 'number'
local _broken: number = cart:QueryDescendants("Part[")[1] -- error: 'Instance' is not 'number'
local _all: { Instance } = cart:QueryDescendants("Part")
print(cart:QueryDescendants("Prat")) -- warning[unknown-type]: There is no class 'Prat'
