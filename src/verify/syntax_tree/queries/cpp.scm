(raw_string_literal (raw_string_content) @inner @content) @outer

(field_declaration declarator: (_) @key . default_value: (_) @val)
(optional_parameter_declaration declarator: (_) @key default_value: (_) @val)
(field_initializer . (_) @key (argument_list . (_) @val .))

(reference_declarator (_) @name) @path
(qualified_identifier name: (_) @name) @path
(subscript_expression indices: (_ . (string_literal) @name .)) @path

(init_declarator value: (argument_list . (_) @inner .) @outer)
(field_declaration default_value: (initializer_list . (_) @inner .) @outer)
(user_defined_literal (string_literal) @inner) @outer
