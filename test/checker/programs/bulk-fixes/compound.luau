--!strict
type Serial = number --@distinct
type Score = number --@unique
type Gold = number --@distinct @quantity
type Ore = number --@distinct @quantity
type Raw = number
type Wrapped = Raw --@distinct

local function pick(): number
	return 1
end

return function(serial: Serial, scores: { Score }, step: Serial, raw: Raw, gold: Gold, ore: Ore)
	gold += pick() -- error
	-- fix: gold += pick() :: Gold
	gold += ore -- error
	-- offer: gold = ((gold :: number) + (ore :: number)) :: Gold
	serial += step -- error
	-- offer: serial = ((serial :: number) + (step :: number)) :: Serial
	scores[1] *= 1 + 2 -- error
	-- offer: scores[1] = (scores[1] * (1 + 2)) :: Score
	scores[pick()] += 1 -- error
	-- no-fix
	local _own: Wrapped = raw -- error
	-- fix: local _own: Wrapped = raw :: Wrapped
end
