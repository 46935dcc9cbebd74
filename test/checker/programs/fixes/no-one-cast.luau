--!strict
distinct type Slot = number

local function _read(either: { [Slot]: string } | { string }, slot: Slot)
	return either[slot] -- error[nominal-mismatch]
	-- no-fix
end

local function _call(either: ((Slot) -> ()) | ((number) -> ()))
	either(1) -- error[nominal-mismatch]
	-- no-fix
end

local function _compound(slot: Slot)
	slot += 1 -- error[nominal-operator]
	-- offer: slot = ((slot :: number) + 1) :: Slot
end
