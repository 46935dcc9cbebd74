local function afterBreak(items: { number }, first: number?)
	local found: number? = nil
	while true do
		if first then
			found = first
			break
		end
		if #items > 0 then
			found = items[1]
			break
		end
	end
	print(found + 1)
end

local function oneWayLacksIt(items: { number }, first: number?)
	while true do
		if #items > 0 then
			break
		end
		if first then
			break
		end
	end
	print(first + 1) -- error[possibly-nil]
end

local function undoneBeforeTheNext(flag: boolean, name: string?)
	while true do
		if name then
			break
		end
		if flag then
			break
		end
	end
	print(#name) -- error[possibly-nil]
end

local function continueReachesTheHead(items: { number }, name: string?)
	assert(name)
	for _, item in items do
		print(#name) -- error[possibly-nil]
		if item > 1 then
			name = nil
			continue
		end
		name = "next"
	end
	print(#name) -- error[possibly-nil]
end

local function continueReachesTheCondition(flag: boolean, name: string?)
	repeat
		if flag then
			continue
		end
		name = "set"
	until #name > 0 -- error[possibly-nil]
end

local function leftOnlyByTheCondition(read: () -> string?)
	local name: string? = nil
	repeat
		name = read()
	until name
	print(#name)
end
