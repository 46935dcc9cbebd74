--!strict
type Serial = number --@distinct
type Score = number --@unique
type Raw = number
type Wrapped = Raw --@distinct

local function pick(): number
	return 1
end

return function(serial: Serial, scores: { Score }, step: Serial, raw: Raw)
	serial += step -- error
	-- offer: serial = ((serial :: number) + (step :: number)) :: Serial
	scores[1] *= 1 + 2 -- error
	-- offer: scores[1] = (scores[1] * (1 + 2)) :: Score
	scores[pick()] += 1 -- error
	-- no-fix
	local _own: Wrapped = raw -- error
	-- fix: local _own: Wrapped = raw :: Wrapped
end
