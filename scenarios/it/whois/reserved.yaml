title: A reserved name is unassignable to WHOIS and DAS
covers: [guidelines 16.4, guidelines 16.6]
steps:
  - for_each: [reserved, unassignable]
    vars: {name: "{{ new_domain() }}"}
    steps:
      - registry.reserve: {domain: "{{ name }}", kind: "{{ item }}"}
      - {whois: "{{ name }}", verifies: whois/unassignable, expect: {xpath: {"//field[@name='Status']": UNASSIGNABLE}}}
      - {das: "{{ name }}", verifies: das/unassignable, expect: {xpath: {"//field[@name='Status']": UNASSIGNABLE}}}
