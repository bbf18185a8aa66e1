[(string_literal) (verbatim_string_literal)] @string
(raw_string_literal (raw_string_content) @inner @content) @outer

(variable_declarator name: (_) @key "=" . (_) @val)
(assignment_expression left: (_) @key operator: ["=" "??="] right: (_) @val)
(property_declaration name: (_) @key value: (_) @val)
(parameter name: (_) @key "=" . (_) @val)
(argument name: (_) @key (_) @val .)
(attribute_argument name: (_) @key (_) @val .)
(anonymous_object_creation_expression (identifier) @key . "=" . (_) @val)
(binary_expression left: (_) @key operator: ["==" "!=" "??"] right: (_) @val)
(invocation_expression function: (_) @key @sets arguments: (argument_list . (_) @val .))
(invocation_expression function: (_) @pairs-up
  arguments: (argument_list . (argument !name (string_literal) @key) . (_) @val .))
(initializer_expression (initializer_expression . (string_literal) @key . (_) @val .))

(member_access_expression name: (_) @name) @path
(element_access_expression subscript: (_ . (argument (string_literal) @name) .)) @path
(element_binding_expression . (argument (_) @name) .) @path

(argument !name . (_) @inner .) @outer
(arrow_expression_clause (_) @inner) @outer
(parenthesized_expression (_) @inner) @outer
(binary_expression operator: "??" right: (_) @inner) @outer
(invocation_expression function: (_) @wraps arguments: (argument_list . (_) @inner .)) @outer
(invocation_expression
  function: (member_access_expression expression: (string_literal) @inner
    name: (_) @converts)) @outer
(conditional_expression consequence: (_) @inner) @outer
(conditional_expression alternative: (_) @inner) @outer
