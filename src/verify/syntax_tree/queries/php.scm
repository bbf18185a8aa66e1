[(string) (encapsed_string)] @string
[(heredoc value: (_) @inner @content) (nowdoc value: (_) @inner @content)] @outer
(encapsed_string [(variable_name) (member_access_expression) (subscript_expression)
  (dynamic_variable_name) (member_call_expression)]) @template
(heredoc_body [(variable_name) (member_access_expression) (subscript_expression)
  (dynamic_variable_name) (member_call_expression)]) @template

(assignment_expression left: (_) @key right: (_) @val)
(augmented_assignment_expression left: (_) @key operator: "??=" right: (_) @val)
(array_creation_expression (array_element_initializer . (_) @key . (_) @val)) @object
(property_element name: (_) @key default_value: (_) @val)
(const_element . (_) @key . (_) @val)
(enum_case name: (_) @key value: (_) @val)
(static_variable_declaration name: (_) @key value: (_) @val)
(simple_parameter name: (_) @key default_value: (_) @val)
(property_promotion_parameter name: (_) @key default_value: (_) @val)
(argument name: (_) @key (_) @val .)
(binary_expression left: (_) @key operator: ["==" "===" "!=" "!==" "??"] right: (_) @val)
(member_call_expression name: (_) @key @sets arguments: (arguments . (_) @val .))
(member_call_expression name: (_) @pairs-up
  arguments: (arguments . (argument !name [(string) (encapsed_string)] @key) . (_) @val .))
(function_call_expression function: (_) @pairs-up
  arguments: (arguments . (argument !name [(string) (encapsed_string)] @key) . (_) @val .))

(variable_name (name) @name) @path
(member_access_expression name: (_) @name) @path
(scoped_property_access_expression name: (_) @name) @path
(class_constant_access_expression (_) @name .) @path
(subscript_expression . (_) @base . (_) @name) @path

(argument !name . (_) @inner .) @outer
(parenthesized_expression (_) @inner) @outer
(binary_expression operator: "??" right: (_) @inner) @outer
(conditional_expression body: (_) @inner) @outer
(conditional_expression alternative: (_) @inner) @outer
(function_call_expression function: (_) @looks-up
  arguments: (arguments . (_) @holds-name . (_) @inner .)) @outer

(text) @settings
