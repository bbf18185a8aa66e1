[(double_quote_scalar) (single_quote_scalar)] @string @pairs
(plain_scalar) @bare @pairs
(block_scalar) @block

(block_mapping (block_mapping_pair key: (_) @key value: (_) @val)) @object
(flow_mapping (flow_pair key: (_) @key value: (_) @val)) @object

(flow_node (_) @name .) @path

; A tag such as `!Ref` makes the value a look-up.
([(flow_node (_) @inner .) (block_node (_) @inner .)] @outer (#not-match? @outer "^![A-Za-z]"))
