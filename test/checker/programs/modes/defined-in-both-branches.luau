local Remote = {}
if os.clock() > 1 then
	function Remote.ping(_player: string) end
	function Remote:fire(_player: string, _count: number) end
else
	function Remote.ping() end
	function Remote:fire(_count: number) end
end

Remote.ping()
Remote.ping("Ada")
Remote:fire(1)
Remote:fire("Ada", 1)
function Remote:again()
	self:fire(1)
end
Remote:fire("Ada", true) -- error
