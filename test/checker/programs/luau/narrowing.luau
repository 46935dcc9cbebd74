type Link = { next: Link?, value: number }

local function _walk(first: Link)
	local link: Link? = first
	while link do
		print(link.value)
		link = link.next
	end
	local cursor = first
	for _ = 1, 3 do
		print(cursor.value) -- error[possibly-nil]
		cursor = first.next
	end
end

local function _fields(link: Link)
	if link.next then
		print(link.next.value)
		link.next = link.next.next
		print(link.next.value) -- error[possibly-nil]
	end
end

local function _closures(fixed: number?, changed: number?)
	if fixed and changed then
		local function _later()
			print(fixed + 1)
			print(changed + 1) -- error[possibly-nil]
		end
	end
	changed = nil
end

local function _exits(value: number?, other: number?)
	assert(other, "needed")
	if not value then
		error("missing")
	end
	print(value + other)
end

local function _vague<T>(mystery: unknown, generic: T)
	if type(mystery) == "table" then
		print(mystery.size) -- type: unknown
		print(next(mystery))
	elseif type(mystery) == "function" then
		mystery() -- error[not-callable]: some function
	end
	if type(generic) == "table" then
		print(generic.size, table.isfrozen(generic))
	elseif type(generic) == "function" then
		local _callback: () -> T = generic
	end
end

local verbose = false
local _chosen: () -> () = verbose and print or function() end
