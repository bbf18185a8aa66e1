; Shared by JavaScript and TypeScript.
[(string) (template_string)] @string
(template_string (template_substitution)) @template

(variable_declarator name: (_) @key value: (_) @val)
(assignment_expression left: (_) @key right: (_) @val)
(augmented_assignment_expression left: (_) @key operator: ["||=" "??="] right: (_) @val)
(object (pair key: (_) @key value: (_) @val)) @object
(assignment_pattern left: (_) @key right: (_) @val)
(object_assignment_pattern left: (_) @key right: (_) @val)
(jsx_attribute . (_) @key . (_) @val)
(binary_expression left: (_) @key operator: ["==" "===" "!=" "!==" "||" "??"] right: (_) @val)
(call_expression function: [(identifier) (member_expression)] @key @sets
  arguments: (arguments . (_) @val .))
(call_expression function: [(identifier) (member_expression)] @pairs-up
  arguments: (arguments . (string) @key . (_) @val .))

(member_expression property: (_) @name) @path
(subscript_expression object: (_) @base index: (_) @name) @path
(computed_property_name (_) @name) @path

(parenthesized_expression (_) @inner) @outer
(jsx_expression (_) @inner) @outer
(binary_expression operator: ["||" "??"] right: (_) @inner) @outer
(call_expression function: (_) @wraps arguments: (arguments . (_) @inner .)) @outer
(ternary_expression consequence: (_) @inner) @outer
(ternary_expression alternative: (_) @inner) @outer
