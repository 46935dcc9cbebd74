--!strict
distinct type Id = number
distinct type Name = string
distinct type Side = "left" | "right"
distinct type Flag = boolean
distinct type Maybe = string?
distinct type Mixed = number | string
distinct type Shape = { kind: "circle", r: number } | { kind: "square", side: number }
type Opaque: { kind: "a", a: number } | { kind: "b", b: number }
type UMixed: number | string
type Slug: string
distinct type Box<T> = { value: T }

local function _byRepresentation(x: Id | Name | Slug | nil, flag: Flag, maybe: Maybe, mixed: Mixed, side: Side, u: unknown, id: Id)
	if type(x) == "number" then
		local _id: Id = x
	elseif x then
		local _text: Name | Slug = x
		local _one: Name = x -- error[nominal-mismatch]
	else
		local _nil: nil = x
	end
	if not flag then
		local _still: Flag = flag
		local _alive: never = flag -- error
	end
	if maybe then
		local _still: Maybe = maybe
		local _walled: string = maybe -- error[nominal-mismatch]
		print(#maybe)
	end
	if type(mixed) == "number" then
		local _still: Mixed = mixed
		local _walled: number = mixed -- error[nominal-mismatch]
		print(mixed + 1) -- error[nominal-operator]
	end
	if side == "left" then
		local _still: Side = side
		local _walled: "left" = side -- error[nominal-mismatch]
	elseif side == "right" then
		local _still: Side = side
	else
		local _done: never = side
	end
	if type(u) == "number" then
		local _forged: Id = u -- error[nominal-mismatch]
	end
	if type(id) == "string" then
		local _gone: never = id
	end
	if type(id) == "number" then
		print(id + 1) -- error[nominal-operator]
	end
end

local function _tags(shape: Shape, opaque: Opaque, um: UMixed, slug: Slug): Shape
	if shape.kind == "circle" then
		print(shape.r, shape == shape)
		shape.r = 2
		print(shape.side) -- error[unknown-property]
		local list: { Shape } = { shape }
		table.insert(list, shape)
	elseif shape.kind == "square" then
		print(shape.side)
	else
		local _done: never = shape
	end
	if opaque.kind == "a" then
		print(opaque.a) -- error
		local _still: Opaque = opaque
	end
	if type(um) == "number" then
		local _still: UMixed = um
	end
	if slug == "home" then
		local _still: Slug = slug
	end
	return shape
end

local function _arguments(box: Box<number | string>, maybe: Box<Id?>)
	if type(box.value) == "string" then
		local _narrow: Box<string> = box
		local _wide: Box<number | string> = box
	end
	if maybe.value then
		local _narrow: Box<Id> = maybe
	end
end

local function _assignment(id: Id?, again: () -> Id?)
	if id then
		while math.random() > 0.5 do
			local _id: Id = id -- error
			id = again()
		end
	end
	local copy: Id? = 1 :: Id
	copy = 2 -- error[nominal-mismatch]
	local _asserted: Id = assert(again())
end
