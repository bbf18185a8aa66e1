[(string) (quoted_key)] @string
(string) @pairs

(_ (pair . (_) @key . (_) @val)) @object

(dotted_key (_) @name .) @path
