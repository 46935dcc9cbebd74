distinct type Ref<T> = number
print((1 :: Ref<string>) :: Ref<number>) -- error[invalid-cast]
