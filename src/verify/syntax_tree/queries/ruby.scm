(string) @string
(heredoc_beginning) @heredoc
(heredoc_body (heredoc_end) @end) @body
[(string (interpolation)) (heredoc_body (interpolation))] @template

(assignment left: (_) @key right: (_) @val)
(assignment left: (left_assignment_list) @keys right: (right_assignment_list) @vals)
(operator_assignment left: (_) @key operator: "||=" right: (_) @val)
(_ (pair key: (_) @key value: (_) @val)) @object
(optional_parameter name: (_) @key value: (_) @val)
(keyword_parameter name: (_) @key value: (_) @val)
(binary left: (_) @key operator: ["==" "!=" "||"] right: (_) @val)
(call method: (_) @key @sets arguments: (argument_list . (_) @val .))
(call method: (_) @pairs-up
  arguments: (argument_list . [(string) (simple_symbol)] @key . (_) @val .))
(call arguments: (argument_list . (simple_symbol) @key .) block: (block body: (_ . (_) @val .)))

(call method: (_) @name !arguments) @path
(scope_resolution name: (_) @name) @path
(element_reference object: (_) @base (_) @name .) @path

(parenthesized_statements . (_) @inner .) @outer
(binary operator: "||" right: (_) @inner) @outer
(call receiver: [(string) (heredoc_beginning)] @inner method: (_) @converts) @outer
(call method: (_) @looks-up
  arguments: (argument_list . (_) @holds-name . (_) @inner .)) @outer
(call method: (_) @looks-up block: (block body: (_ . (_) @inner .))) @outer
(conditional consequence: (_) @inner) @outer
(conditional alternative: (_) @inner) @outer
