--!strict
local chat = require("./chat")
distinct type Mine = chat.Filtered
type Line = { text: chat.Filtered }

local function _claims(text: string): text is chat.Filtered -- error[sealed-cast]
	return #text > 0
end

return function(raw: string, loose: any, clean: chat.Filtered, maybe: chat.Filtered?, either: chat.Filtered | string, line: Line)
	print(maybe :: chat.Filtered, clean :: Mine, line :: Line, {} :: { chat.Filtered }, { clean } :: { chat.Filtered })
	print(loose :: (chat.Filtered) -> ())
	print(either :: chat.Filtered) -- error[sealed-cast]: chat.filter
	print(raw :: Mine) -- error[sealed-cast]
	print(loose :: Line) -- error[sealed-cast]
	print({ text = raw } :: Line) -- error[sealed-cast]
	print(loose :: () -> chat.Filtered) -- error[sealed-cast]
	print(loose :: { [chat.Filtered]: boolean }) -- error[sealed-cast]
	print(raw == clean) -- error[nominal-mismatch]
	local _whole: Line = loose -- warning[unchecked-nominal]
	local _part: Line = { text = loose } -- warning[unchecked-nominal]
	local _plain: string = loose
end
