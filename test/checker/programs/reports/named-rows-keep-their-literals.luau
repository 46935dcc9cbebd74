--!strict
type Cat = { kind: "cat" }
local cat, dog = { kind = "cat" }, { kind = "dog" }
local pets, cages = { cat, dog }, { { pet = cat }, { pet = dog } }
table.insert(pets, { kind = "bird" })

local _cat: Cat = cat
local _dog: Cat = dog -- error[type-mismatch]
local _either: Cat = cages[1].pet -- error[type-mismatch]
for _, pet in pets do
	local _name: string = pet.kind
	local _count: number = pet.kind -- error[type-mismatch]
end
