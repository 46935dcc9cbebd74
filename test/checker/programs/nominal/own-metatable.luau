--!strict
distinct type Looped = setmetatable<{}, Looped> -- error[invalid-declaration]
local looped: Looped = nil :: any
print(looped.size)
