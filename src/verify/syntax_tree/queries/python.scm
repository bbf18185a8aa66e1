(string) @string
[(string (interpolation)) (concatenated_string (string (interpolation)))] @template

(assignment left: (_) @key right: (_) @val)
(assignment left: (pattern_list) @keys right: (expression_list) @vals)
(named_expression name: (_) @key value: (_) @val)
(dictionary (pair key: (_) @key value: (_) @val)) @object
(argument_list (keyword_argument name: (_) @key value: (_) @val)) @object
(default_parameter name: (_) @key value: (_) @val)
(typed_default_parameter name: (_) @key value: (_) @val)
(comparison_operator . (_) @key . ["==" "!="] . (_) @val .)
(call function: [(identifier) (attribute)] @key @sets arguments: (argument_list . (_) @val .))
(call function: [(identifier) (attribute)] @pairs-up
  arguments: (argument_list . (string) @key . (_) @val .))
(argument_list . (string) @key (keyword_argument name: (_) @_name value: (_) @val)
  (#eq? @_name "default"))

(attribute attribute: (_) @name) @path
(subscript value: (_) @base subscript: (_) @name) @path

(parenthesized_expression . (_) @inner) @outer
(concatenated_string . (_) @inner) @outer
(assignment right: (_) @inner) @outer
(boolean_operator operator: "or" right: (_) @inner) @outer
(call function: (_) @wraps
  arguments: (argument_list . (string) @inner @not-encoding .)) @outer
(call function: (_) @looks-up
  arguments: (argument_list . (_) @holds-name . (string) @inner .)) @outer
(call function: (_) @looks-up
  arguments: (argument_list . (_) . (string) . (string) @inner .)) @outer
(call function: (attribute object: (string) @inner attribute: (_) @converts)) @outer
(call arguments: (argument_list (keyword_argument name: (_) @_name value: (_) @inner))
  (#eq? @_name "default")) @outer
(conditional_expression . (_) @inner) @outer
(conditional_expression (_) @inner .) @outer
