(public_field_definition name: (_) @key value: (_) @val)
(required_parameter pattern: (_) @key value: (_) @val)
(enum_assignment name: (_) @key value: (_) @val)

(as_expression . (_) @inner) @outer
(satisfies_expression . (_) @inner) @outer
