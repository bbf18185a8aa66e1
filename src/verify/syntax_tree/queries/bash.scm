[(string) (raw_string) (ansi_c_string)] @string
([(word) (number)] @bare (#not-match? @bare "^[$]"))
(string [(expansion) (simple_expansion) (command_substitution) (arithmetic_expansion)]) @template

(variable_assignment name: (_) @key value: (_) @val)
(expansion . (variable_name) @key . [":-" ":=" "="] . (_) @val .)
(binary_expression left: (_) @key ["=" "==" "!="] right: (_) @val)
(command argument: (word) @key . argument: (_) @val
  (#match? @key "^--[\\w-]+$") (#not-match? @val "^-|="))

(subscript index: (_) @name) @path
(simple_expansion (variable_name) @name) @path
(expansion . (variable_name) @name .) @path
(string . [(simple_expansion) (expansion)] @name .) @path

(expansion [":-" ":="] . (_) @inner .) @outer
(string . (expansion) @inner .) @outer

(command argument: [(word) (concatenation)] @pairs)
(command argument: [(string) (raw_string)] @pairs (#not-match? @pairs "[\\s$]"))
(heredoc_body) @settings
(command name: (_) @_name argument: (word) @_option . argument: [(string) (raw_string)] @pairs
  (#not-eq? @_name "echo") (#match? @_option "^-") (#not-match? @pairs "[$`]"))
(variable_assignment value: [(string) (raw_string)] @pairs (#not-match? @pairs "[$`]"))
