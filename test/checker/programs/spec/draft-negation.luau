--!nocheck
type function Old(t)
	if ~t.istable() then -- error[syntax-error]: not
		return t
	end
end
