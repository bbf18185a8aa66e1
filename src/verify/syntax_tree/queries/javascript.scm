(field_definition property: (_) @key value: (_) @val)
