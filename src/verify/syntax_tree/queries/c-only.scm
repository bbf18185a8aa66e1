(subscript_expression argument: (_) @base index: (_) @name) @path
