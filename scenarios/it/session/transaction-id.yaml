title: The client's transaction identifier is optional, and has 3 to 64 characters
covers: [guidelines 6.3]
steps:
  - for_each: ["{{ new_digits(3) }}", "{{ new_digits(32) }}{{ 'x' * 32 }}"]
    cl_trid: "{{ item }}"
    contact.check: {id: "{{ new_id() }}"}
    expect: {xpath: {//epp:clTRID: "{{ item }}"}}
  - title: The schema allows any character, and the guidelines call it alphanumeric
    vars: {marked: "a<b&c-{{ new_digits(6) }}"}
    cl_trid: "{{ marked }}"
    contact.check: {id: "{{ new_id() }}"}
    expect: {any_of: [{result: 1000, xpath: {//epp:clTRID: "{{ marked }}"}}, {result: [2001, 2004, 2005]}]}
  - cl_trid: ~
    contact.check: {id: "{{ new_id() }}"}
    expect: {xpath: {//epp:clTRID: {exists: false}}}
  - for_each: [ab, "{{ 'x' * 65 }}"]
    cl_trid: "{{ item }}"
    contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2001/4003}
