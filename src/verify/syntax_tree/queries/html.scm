(quoted_attribute_value (attribute_value) @inner @content @pairs) @outer
(attribute (attribute_value) @bare)

(_ (attribute (attribute_name) @key (_) @val) (#not-match? @key "^([:@\\[(]|v-|ng-)")) @object
(element (start_tag (tag_name) @key) . (text) @val @bare . (end_tag))
(_ (attribute (attribute_name) @_name (_ (attribute_value) @key))
   (attribute (attribute_name) @_content (_) @val)
   (#eq? @_name "name") (#eq? @_content "content"))

(text) @settings
(script_element (start_tag) @_tag (raw_text) @script (#not-match? @_tag "template|json|/html|x-"))
(script_element (start_tag) @_tag (raw_text) @settings (#match? @_tag "template|json|/html|x-"))
(style_element (raw_text) @style)
