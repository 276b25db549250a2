title: What the server sends should start with an XML declaration and no byte order mark
covers: [RFC 5730 2]
steps:
  - hello: {}
    expect: {result: greeting}
    should: {text: {matches: '^<\?xml '}}
  - domain.check: {name: "{{ new_domain() }}"}
    verifies: epp/xml-declaration
    should: {text: {matches: '^<\?xml '}}
