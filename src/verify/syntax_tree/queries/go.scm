[(interpreted_string_literal) (raw_string_literal)] @string

(short_var_declaration left: (_) @keys right: (_) @vals)
(assignment_statement left: (_) @keys operator: "=" right: (_) @vals)
(var_spec value: (_) @vals) @keys
(const_spec value: (_) @vals) @keys
(keyed_element key: (_ (_) @key) value: (_ (_) @val))
(literal_value (keyed_element key: (_ (identifier) @key) value: (_ (_) @val))
  (#match? @key "^(Name|Key|Value)$")) @object
(binary_expression left: (_) @key operator: ["==" "!="] right: (_) @val)
(call_expression function: (_) @key @sets arguments: (argument_list . (_) @val .))
(call_expression function: (_) @pairs-up
  arguments: (argument_list . (interpreted_string_literal) @key . (_) @val .))

(selector_expression field: (_) @name) @path
(index_expression operand: (_) @base index: (_) @name) @path

(parenthesized_expression (_) @inner) @outer
(type_conversion_expression operand: (_) @inner) @outer
(call_expression function: (_) @wraps arguments: (argument_list . (_) @inner .)) @outer
(call_expression function: (_) @looks-up
  arguments: (argument_list . (_) @holds-name . (_) @inner .)) @outer
