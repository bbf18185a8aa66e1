[(string_literal) (raw_string_literal)] @string

(let_declaration pattern: (_) @key value: (_) @val)
(const_item name: (_) @key value: (_) @val)
(static_item name: (_) @key value: (_) @val)
(assignment_expression left: (_) @key right: (_) @val)
(field_initializer_list (field_initializer field: (_) @key value: (_) @val)) @object
(attribute . (_) @key value: (_) @val)
(token_tree [(identifier) (string_literal) "default"] @key . ["=" ":"] . (string_literal) @val)
(binary_expression left: (_) @key operator: ["==" "!="] right: (_) @val)
(call_expression function: (_) @key @sets arguments: (arguments . (_) @val .))
(call_expression function: (_) @pairs-up
  arguments: (arguments . (string_literal) @key . (_) @val .))
(call_expression
  function: (field_expression
    value: (call_expression arguments: (arguments . (string_literal) @key .))
    field: (_) @falls-back)
  arguments: (arguments . (_) @val .))

(field_expression field: (_) @name) @path
(scoped_identifier name: (_) @name) @path
(index_expression . (_) @base (_) @name .) @path

(parenthesized_expression (_) @inner) @outer
(reference_expression value: (_) @inner) @outer
(call_expression function: (_) @wraps arguments: (arguments . (_) @inner .)) @outer
(call_expression function: (field_expression value: (_) @inner field: (_) @converts)) @outer
(call_expression function: (_) @falls-back arguments: (arguments . (_) @inner .)) @outer
(call_expression function: (_) @falls-back
  arguments: (arguments (closure_expression body: (_) @inner) @outer))
