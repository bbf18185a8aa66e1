(string_literal) @string

(variable_declarator name: (_) @key value: (_) @val)
(assignment_expression left: (_) @key operator: "=" right: (_) @val)
(element_value_pair key: (_) @key value: (_) @val)
(binary_expression left: (_) @key operator: ["==" "!="] right: (_) @val)
(method_invocation name: (_) @key @sets arguments: (argument_list . (_) @val .))
(method_invocation name: (_) @pairs-up
  arguments: (argument_list . (string_literal) @key . (_) @val .))
(method_invocation name: (_) @takes-name arguments: (argument_list . (_) @key . (_) @val .))
(method_invocation object: (_) @key name: (_) @compares arguments: (argument_list . (_) @val .))
(method_invocation object: (_) @val name: (_) @compares arguments: (argument_list . (_) @key .))

(field_access field: (_) @name) @path
(array_access array: (_) @name) @path

(parenthesized_expression (_) @inner) @outer
(object_creation_expression type: (_) @wraps arguments: (argument_list . (_) @inner .)) @outer
(method_invocation name: (_) @wraps
  arguments: (argument_list . (string_literal) @inner @not-encoding .)) @outer
(method_invocation name: (_) @falls-back arguments: (argument_list . (_) @inner .)) @outer
(method_invocation name: (_) @looks-up
  arguments: (argument_list . (_) @holds-name . (_) @inner .)) @outer
(method_invocation object: (string_literal) @inner name: (_) @converts) @outer
(ternary_expression consequence: (_) @inner) @outer
(ternary_expression alternative: (_) @inner) @outer
