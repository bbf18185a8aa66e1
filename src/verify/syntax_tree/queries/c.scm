; Shared by C and C++.
(string_literal) @string
(preproc_def name: (_) @key value: (_) @val @string (#match? @val "^L?\"[^\"]*\"[^\"]*$"))

(init_declarator declarator: (_) @key value: (_) @val)
(assignment_expression left: (_) @key operator: "=" right: (_) @val)
(initializer_pair designator: (_) @key . value: (_) @val)
(binary_expression left: (_) @key operator: ["==" "!="] right: (_) @val)
(call_expression function: (_) @key @sets arguments: (argument_list . (_) @val .))
(call_expression function: (_) @pairs-up
  arguments: (argument_list . (string_literal) @key . (_) @val .))
(call_expression function: (_) @takes-name arguments: (argument_list . (_) @key . (_) @val))
(initializer_list (initializer_list . (string_literal) @key . (_) @val .))

(pointer_declarator declarator: (_) @name) @path
(array_declarator declarator: (_) @name) @path
(field_expression field: (_) @name) @path
(field_designator (_) @name) @path

(parenthesized_expression (_) @inner) @outer
(cast_expression value: (_) @inner) @outer
(concatenated_string . (string_literal) @inner . (string_literal)) @outer
(init_declarator value: (initializer_list . (_) @inner .) @outer)
(call_expression function: (_) @wraps arguments: (argument_list . (_) @inner .)) @outer
(conditional_expression consequence: (_) @inner) @outer
(conditional_expression alternative: (_) @inner) @outer
