--!strict
distinct type Wrap<T> = T
distinct type Sneaky = Wrap<Sneaky> -- error[invalid-declaration]
distinct type Ref<T> = number
distinct type Fine = Ref<Fine>
distinct type WithMeet = WithMeet & { x: number } -- error[invalid-declaration]
