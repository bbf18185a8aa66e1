(string_value) @string
(declaration . (_) . [(plain_value) (color_value)] @bare .)

(declaration (property_name) @key (_) @val)
(call_expression (function_name) @key (arguments (_) @val))

(call_expression (arguments . (string_value) @inner .)) @outer

(arguments [(string_value) (plain_value)] @pairs)
